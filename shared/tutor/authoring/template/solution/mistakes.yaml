# Each is an edit to the solution that must fail the named check. `find` occurs exactly once in its file.
- name: greets everyone as Ada
  fails: Greet answers with the name that it was given
  edits:
    - file: service.ts
      find: "name || 'stranger'"
      replace: "name ? 'Ada' : 'stranger'"
- name: forgets the empty name
  fails: an empty name is greeted as a stranger
  edits:
    - file: service.ts
      find: "name || 'stranger'"
      replace: "name"
