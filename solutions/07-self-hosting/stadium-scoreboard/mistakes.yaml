- name: gives the service a new board
  fails: each goal shows on the application's own board
  edits:
    - {
        file: host.ts,
        find: "new Scoring(board)",
        replace: "new Scoring(new Board(console.log))",
      }
- name: hosts an instance of a per-session class
  fails: the host opens, and counts the goals of several tablets
  edits:
    - { file: service.ts, find: "'single'", replace: "'perSession'" }
