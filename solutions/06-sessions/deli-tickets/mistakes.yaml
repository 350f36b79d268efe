- name: asks for an instance for each session
  fails: tickets count up across clients, on any binding
  edits:
    - { file: service.ts, find: "'single'", replace: "'perSession'" }
- name: sets the concurrency mode to single
  fails: the counter calls the tickets that others took
  edits:
    - {
        file: service.ts,
        find: "instanceContextMode",
        replace: "concurrencyMode",
      }
- name: keeps the count in a static field
  fails: each host has its own run of numbers
  edits:
    - { file: service.ts, find: "#taken = 0", replace: "static #taken = 0" }
    - {
        file: service.ts,
        find: "++this.#taken",
        replace: "++Tickets.#taken",
      }
    - {
        file: service.ts,
        find: "< this.#taken",
        replace: "< Tickets.#taken",
      }
