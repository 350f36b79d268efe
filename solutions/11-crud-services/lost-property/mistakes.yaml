- name: keeps the default instancing
  fails: an item that one station hands in, another finds
  edits:
    - file: service.ts
      find: "static behavior = { instanceContextMode: 'single' } as const;"
      replace: ""
- name: counts the items
  fails: a tag is never used twice
  edits:
    - file: service.ts
      find: "++this.#lastTag"
      replace: "this.#items.size + 1"
- name: adds one to the highest tag in the register
  fails: a tag is never used twice
  edits:
    - file: service.ts
      find: "++this.#lastTag"
      replace: "Math.max(0, ...this.#items.keys()) + 1"
- name: keeps the client's tag in the item
  fails: an item that one station hands in, another finds
  edits:
    - file: service.ts
      find: "{ ...item, Tag: tag }"
      replace: "item"
- name: amends without looking
  fails: Amend replaces an item, and never makes one
  edits:
    - file: service.ts
      find: "if (!this.#items.has(item.Tag)) return false;"
      replace: ""
