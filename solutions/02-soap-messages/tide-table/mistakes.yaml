- name: ends the namespace with a slash
  fails: the request in the trace gets the reply in the trace
  edits:
    - {
        file: contract.ts,
        find: "harbour/2019'",
        replace: "harbour/2019/'",
      }
- name: keeps the guessed name of the contract
  fails: the operation has the action in the trace
  edits:
    - { file: contract.ts, find: "'ITideTable'", replace: "'ITides'" }
- name: returns an int
  fails: the request in the trace gets the reply in the trace
  edits:
    - {
        file: contract.ts,
        find: "returns: double",
        replace: "returns: int",
      }
- name: takes the hour as a double
  fails: other berths and whole hours get their own depths
  edits:
    - file: contract.ts
      find: "hourOfDay: int"
      replace: "hourOfDay: double"
