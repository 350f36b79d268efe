- name: leaves the operation two-way
  fails: the contract can travel by a queue
  edits:
    - {
        file: contract.ts,
        find: "isOneWay: true",
        replace: "isOneWay: false",
      }
- name: sends to a queue that nobody reads
  fails: with no host running, the client queues its weight and says so
  edits:
    - { file: client.ts, find: "private/weights", replace: "weights" }
- name: listens at another queue
  fails: the host records the weights that waited in private/weights
  edits:
    - { file: host.ts, find: "private/weights", replace: "private/billing" }
