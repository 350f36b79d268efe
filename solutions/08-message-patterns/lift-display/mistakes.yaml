- name: closes the channel before the callbacks come
  fails: the panel shows each floor, and ends when the doors open
  edits:
    - { file: client.ts, find: "await arrived;", replace: "" }
- name: guesses the name of a parameter
  fails: the contract reads the lift's callbacks
  edits:
    - { file: contract.ts, find: "atFloor: int", replace: "floor: int" }
- name: leaves a notification request-reply
  fails: a callback is one-way exactly when the trace shows no reply to it
  edits:
    - {
        file: contract.ts,
        find: "{ floor: int }, isOneWay: true",
        replace: "{ floor: int }",
      }
- name: pauses for a fixed time
  fails: the panel waits for the doors, however long the ride takes
  edits:
    - file: client.ts
      find: "await arrived;"
      replace: "await new Promise((resolve) => setTimeout(resolve, 300));"
