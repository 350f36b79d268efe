- name: minds the case
  fails: Count ignores case
  edits:
    - { file: service.ts, find: .toLowerCase(), replace: "" }
- name: counts the parts
  fails: Count counts a letter
  edits:
    - { file: service.ts, find: " - 1", replace: "" }
