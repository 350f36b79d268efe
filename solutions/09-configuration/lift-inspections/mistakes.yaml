- name: takes the developer's settings along
  fails: a known lift is answered, and an unknown one reveals nothing of the database
  edits:
    - file: App.config
      find: </behavior>
      replace: <serviceDebug includeExceptionDetailInFaults="true"/></behavior>
- name: picks Live as it stands
  fails: the description is also at http://localhost:8930/Lifts?wsdl
  edits:
    - { file: App.config, find: ' httpGetEnabled="true"', replace: "" }
- name: removes the mex endpoint to silence the error
  fails: the host opens, and its mex endpoint describes IInspections
  edits:
    - { file: App.config, find: '<endpoint address="mex"', replace: "<!--" }
    - {
        file: App.config,
        find: 'contract="IMetadataExchange"/>',
        replace: "-->",
      }
