- name: does not let the seat be null
  fails: a passenger whose seat is null is on standby
  edits:
    - { file: contract.ts, find: "nullable(string)", replace: "string" }
- name: writes namespace for clrNamespace
  fails: Passenger has its three members, in the namespace of Airline
  edits:
    - { file: contract.ts, find: "clrNamespace", replace: "namespace" }
- name: prints a null seat
  fails: a passenger whose seat is null is on standby
  edits:
    - {
        file: service.ts,
        find: "Seat === null",
        replace: "Seat === undefined",
      }
