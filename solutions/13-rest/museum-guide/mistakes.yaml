- name: trusts Number to refuse what is not digits
  fails: anything but digits gives 400
  edits:
    - file: service.ts
      find: "!/^\\d+$/.test(label)"
      replace: "Number.isNaN(Number(label))"
- name: answers 400 for an unknown exhibit
  fails: digits that no exhibit has give 404
  edits:
    - file: service.ts
      find: "refusal(404"
      replace: "refusal(400"
- name: moves the number to the query
  fails: an exhibit's number gives the exhibit
  edits:
    - file: contract.ts
      find: "exhibits/{label}"
      replace: "exhibits?label={label}"
