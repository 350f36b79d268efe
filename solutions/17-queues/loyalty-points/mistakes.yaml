- name: swallows the mail's error
  fails: when the mail fails and then works, the points count once and the mail is sent
  edits:
    - {
        file: service.ts,
        find: "this.#mail(card, this.balanceOf(card))",
        replace: "this.#mail(card, this.balanceOf(card)).catch(() => {})",
      }
- name: skips everything for a receipt that it has seen
  fails: when the mail fails and then works, the points count once and the mail is sent
  edits:
    - {
        file: service.ts,
        find: "if (!this.#counted.has(receipt)) {",
        replace: "if (this.#counted.has(receipt)) return;\n    {",
      }
- name: mails a repeated purchase again
  fails: a purchase that a till sends again brings no points and no mail
  edits:
    - { file: service.ts, find: "this.#mailed.add(receipt);", replace: "" }
