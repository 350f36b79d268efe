- name: leaves httpGetEnabled off
  fails: the WSDL at http://localhost:9000/Seeds?wsdl is enough to call the service
  edits:
    - { file: host.ts, find: "{ httpGetEnabled: true }", replace: "" }
- name: expects the behavior to make the mex endpoint
  fails: so is the mex endpoint at net.tcp://localhost:9001/Seeds/mex
  edits:
    - file: host.ts
      find: host.addEndpoint(IMetadataExchange, mexTcpBinding(), 'mex');
      replace: ""
