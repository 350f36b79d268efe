- name: greets everyone as Ada
  fails: say answers with Hello and the name
  edits:
    - file: words.ts
      find: "${name}"
      replace: Ada
