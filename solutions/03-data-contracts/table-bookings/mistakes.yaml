- name: renames the member on the wire too
  fails: the old app still books a table
  edits:
    - {
        file: contract.ts,
        find: "member(int, { name: 'Pax' })",
        replace: "int",
      }
- name: takes 0 for not sent
  fails: the new app's minutes are kept, 0 included
  edits:
    - { file: service.ts, find: "??", replace: "||" }
- name: makes the new member a plain int
  fails: the old app's bookings last 90 minutes
  edits:
    - { file: contract.ts, find: "nullable(int)", replace: "int" }
- name: gives the new member no order
  fails: Minutes is written after the old members
  edits:
    - { file: contract.ts, find: "{ order: 2 }", replace: "{}" }
