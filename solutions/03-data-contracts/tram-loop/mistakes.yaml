- name: makes only the stop a reference
  fails: stops in the same zone share one Zone object
  edits:
    - file: contract.ts
      find: "{ Name: string },\n  { clrNamespace: 'Trams', isReference: true }"
      replace: "{ Name: string },\n  { clrNamespace: 'Trams' }"
- name: breaks the loop by removing Next
  fails: line 2 arrives as a loop
  edits:
    - { file: contract.ts, find: ", Next: nullable(Stop)", replace: "" }
