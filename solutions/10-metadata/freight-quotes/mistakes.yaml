- name: keeps the I in the contract's name
  fails: the exchange's request reaches the operation, and its reply is understood
  edits:
    - { file: contract.ts, find: "'Haulier'", replace: "'IHaulier'" }
- name: overlooks the second schema's namespace
  fails: the number of pallets arrives
  edits:
    - { file: contract.ts, find: freight/cargo, replace: freight/ }
- name: stops once the call succeeds
  fails: a refrigerated load is known to be one
  edits:
    - file: contract.ts
      find: "member(boolean, { name: 'Refrigerated' })"
      replace: boolean
