- name: strips the apostrophes
  fails: any name is stored exactly as it was sent
  edits:
    - file: service.ts
      find: "run(name, room)"
      replace: 'run(name.replaceAll("''", ''''), room)'
- name: mends all but CheckOut
  fails: a name checks out only that guest
  edits:
    - file: service.ts
      find: "'DELETE FROM guests WHERE name = ?'"
      replace: "`DELETE FROM guests WHERE name = '${name}'`"
    - file: service.ts
      find: "run(name)."
      replace: "run()."
- name: searches with LIKE
  fails: a name finds only that guest
  edits:
    - file: service.ts
      find: "room FROM guests WHERE name = ?"
      replace: "room FROM guests WHERE name LIKE ?"
- name: doubles the quotes, and goes on pasting
  fails: a name checks out only that guest
  edits:
    - file: service.ts
      find: "'DELETE FROM guests WHERE name = ?'"
      replace: '`DELETE FROM guests WHERE name = ''${name.replaceAll("''", "''''")}''`'
    - file: service.ts
      find: "run(name)."
      replace: "run()."
