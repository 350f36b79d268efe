- name: moves the endpoint to the client's address
  fails: the host answers at http://localhost:8000/Bikes/docks
  edits:
    - { file: host.ts, find: "'docks'", replace: "''" }
    - { file: client.ts, find: "Bikes/docks", replace: "Bikes" }
- name: does not wait for the host to open
  fails: the host answers at http://localhost:8000/Bikes/docks
  edits:
    - { file: host.ts, find: "await host.open()", replace: "host.open()" }
- name: puts the relative part in place of the base path
  fails: the client calls that endpoint, and prints its answer
  edits:
    - { file: client.ts, find: "Bikes/docks", replace: "docks" }
