- name: tests again after the bank has answered
  fails: the walker who is too late is not charged
  edits:
    - { file: service.ts, find: "this.#taken.add(hut);", replace: "" }
    - {
        file: service.ts,
        find: "if (!isPaid) this.#taken.delete(hut);",
        replace: "if (this.#taken.has(hut)) return false; if (isPaid) this.#taken.add(hut);",
      }
- name: keeps the claim after a declined card
  fails: a declined card leaves the hut free, and a good one takes it
  edits:
    - {
        file: service.ts,
        find: "if (!isPaid) this.#taken.delete(hut);",
        replace: "",
      }
- name: frees every hut after a declined card
  fails: a declined card leaves the hut free, and a good one takes it
  edits:
    - file: service.ts
      find: "delete(hut)"
      replace: "clear()"
