- name: leaves Farm in the contract's namespace
  fails: "the service reads the farm's request"
  edits:
    - file: contract.ts
      find: "{ namespace, mustUnderstand: true }"
      replace: "{ mustUnderstand: true }"
- name: keeps the reply's wrapper
  fails: "the reply is laid out as the farm expects"
  edits:
    - file: contract.ts
      find: "isWrapped: false"
      replace: "isWrapped: true"
- name: forgets the mark
  fails: "a client of the contract marks Farm as mustUnderstand"
  edits:
    - file: contract.ts
      find: ", mustUnderstand: true"
      replace: ""
