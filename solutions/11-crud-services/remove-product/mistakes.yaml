- name: compares names
  fails: only the ID decides which product goes
  edits:
    - file: service.ts
      find: "({ ID }) => ID === product.ID"
      replace: "({ Name }) => Name === product.Name"
- name: compares every member
  fails: only the ID decides which product goes
  edits:
    - file: service.ts
      find: "({ ID }) => ID === product.ID"
      replace: "(each) => JSON.stringify(each) === JSON.stringify(product)"
- name: takes position 0 for not found
  fails: RemoveProduct removes the product and returns true
  edits:
    - file: service.ts
      find: "index === -1"
      replace: "index <= 0"
- name: splices without looking
  fails: an unknown ID gives false, and removes nothing
  edits:
    - file: service.ts
      find: "if (index === -1) return false;"
      replace: ""
