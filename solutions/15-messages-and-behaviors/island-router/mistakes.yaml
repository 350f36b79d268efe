- name: leaves the reply's action to the contract
  fails: "a reply keeps its own action"
  edits:
    - file: router.ts
      find: "replyAction: '*',"
      replace: ""
- name: sends a request without a header to Skye
  fails: "an unknown island, or none, gets a fault"
  edits:
    - file: router.ts
      find: "?? ''"
      replace: "?? 'Skye'"
- name: passes on the body alone
  fails: "headers reach the offices, and their faults come back"
  edits:
    - file: router.ts
      find: "const { binding, address } = office;"
      replace: "const { binding, address } = office;\n    request.headers.length = 0;"
- name: leaves every channel open
  fails: "the router closes the channels that it opens"
  edits:
    - file: router.ts
      find: "await using onward"
      replace: "const onward"
