- name: leaves the contract as it was
  fails: the contract refuses a binding without sessions
  edits:
    - { file: contract.ts, find: "'required'", replace: "'allowed'" }
- name: expects plain wsHttp to have a session
  fails: the host keeps a basket for each shopper, over HTTP
  edits:
    - {
        file: host.ts,
        find: "{ reliableSession: { enabled: true } }",
        replace: "",
      }
- name: turns on the reliable session in the host only
  fails: the client gets back the books that it added
  edits:
    - {
        file: client.ts,
        find: "{ reliableSession: { enabled: true } }",
        replace: "",
      }
