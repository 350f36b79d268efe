- name: does not await the comparison
  fails: a wrong password or an unknown name is refused
  edits:
    - file: host.ts
      find: "await passwordMatches"
      replace: "passwordMatches"
- name: forgets those who have left
  fails: an employee who has left is refused
  edits:
    - file: host.ts
      find: " || employee.hasLeft"
      replace: ""
- name: keeps curators out of the gallery
  fails: each job opens its own doors and no others
  edits:
    - file: host.ts
      find: "['guard', 'curator']"
      replace: "['guard']"
- name: has a validator, but never asks for a password
  fails: a wrong password or an unknown name is refused
  edits:
    - file: host.ts
      find: "'basic'"
      replace: "'none'"
- name: knows who has left by name
  fails: an employee who has left is refused
  edits:
    - file: host.ts
      find: "employee.hasLeft"
      replace: "name === 'rolf'"
