- name: gives the new endpoint the old encoding
  fails: "the endpoint at /Passports/bytes takes a photo at its own size"
  edits:
    - file: host.ts
      find: "{ messageEncoding: 'mtom' }"
      replace: ""
- name: changes only the client's address
  fails: "the client gets a large photo through that endpoint"
  edits:
    - file: client.ts
      find: "{ messageEncoding: 'mtom' }"
      replace: ""
- name: turns the old endpoint to MTOM too
  fails: "the booths still get plain text from /Passports/photos"
  edits:
    - file: host.ts
      find: "basicHttpBinding(), 'photos'"
      replace: "basicHttpBinding({ messageEncoding: 'mtom' }), 'photos'"
