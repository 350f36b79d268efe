- name: takes every SOAP 1.2 envelope over HTTP for wsHttp
  fails: the client can ask the Strait line
  edits:
    - {
        file: client.ts,
        find: "netHttpBinding()",
        replace: "wsHttpBinding()",
      }
- name: changes the binding and keeps the scheme
  fails: the client can ask the Island line
  edits:
    - { file: client.ts, find: "net.tcp://", replace: "http://" }
