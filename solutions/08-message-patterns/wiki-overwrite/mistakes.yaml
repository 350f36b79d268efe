- name: cures the deadlock, and trusts what it read before
  fails: a no to the second question keeps the other author's text
  edits:
    - {
        file: service.ts,
        find: "      oldText = this.#pages.get(title);",
        replace: "",
      }
- name: leaves the concurrency single
  fails: a page is replaced if its author says yes, and kept if not
  edits:
    - { file: service.ts, find: "'reentrant'", replace: "'single'" }
- name: does not await the answer
  fails: a page is replaced if its author says yes, and kept if not
  edits:
    - { file: service.ts, find: "await author.", replace: "author." }
