- name: leaves the last member without an order
  fails: the members go out in the company's order
  edits:
    - { file: contract.ts, find: "order: 4,", replace: "" }
- name: leaves out an energy of 0 too
  fails: a null remark is left out, and an energy of 0 is not
  edits:
    - {
        file: contract.ts,
        find: "order: 3",
        replace: "order: 3, emitDefaultValue: false",
      }
- name: gives the namespace as a clrNamespace
  fails: the members are in the company's namespace
  edits:
    - {
        file: contract.ts,
        find: "namespace: 'http",
        replace: "clrNamespace: 'http",
      }
- name: does not require the meter
  fails: MeterID is required, and the others are not
  edits:
    - {
        file: contract.ts,
        find: "isRequired: true",
        replace: "isRequired: false",
      }
