- name: waits for the motor
  fails: MoveRoof starts the motor, and returns while it runs
  edits:
    - {
        file: service.ts,
        find: "void this.#move",
        replace: "return this.#move",
      }
- name: hides a jam
  fails: a jam shows as Jammed, until the next move
  edits:
    - { file: service.ts, find: "'Jammed'", replace: "'Idle'" }
- name: stays busy for ever after a jam
  fails: a jam shows as Jammed, until the next move
  edits:
    - { file: service.ts, find: "=== 'Moving'", replace: "!== 'Idle'" }
