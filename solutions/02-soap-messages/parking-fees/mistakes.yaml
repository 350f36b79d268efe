- name: changes the name and not the action
  fails: the permit app can call GetResidentFee, with its own action
  edits:
    - {
        file: contract.ts,
        find: "action: 'urn:parking:resident-fee',",
        replace: "",
      }
- name: removes the name of the old operation
  fails: the pay machines can still call GetFee
  edits:
    - { file: contract.ts, find: "name: 'GetFee',", replace: "" }
- name: changes the action and drops the name
  fails: the permit app can call GetResidentFee, with its own action
  edits:
    - { file: contract.ts, find: "name: 'GetResidentFee',", replace: "" }
