- name: leaves SaveQueue one-way because it returns nothing
  fails: the power is not cut before the queue is saved
  edits:
    - {
        file: contract.ts,
        find: "SaveQueue: operation()",
        replace: "SaveQueue: operation({ isOneWay: true })",
      }
- name: cures the error by dropping the fault
  fails: the remote hears when the volume is too loud
  edits:
    - {
        file: contract.ts,
        find: "faults: [TooLoud]",
        replace: "isOneWay: true",
      }
- name: forgets Stop
  fails: the remote does not wait for Play or Stop
  edits:
    - {
        file: contract.ts,
        find: "Stop: operation({ isOneWay: true })",
        replace: "Stop: operation()",
      }
