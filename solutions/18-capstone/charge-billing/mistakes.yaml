- name: lets any driver stop any charge
  fails: a driver stops their own charges and no others
  edits:
    - file: service.ts
      find: " && (isAttendant || charge.card === identity?.name)"
      replace: ""
- name: returns early from a bill that has been debited
  fails: a receipt that fails is tried again, with no second debit
  edits:
    - file: service.ts
      find: "if (!this.#isPaid(bill.ticket)) this"
      replace: "if (this.#isPaid(bill.ticket)) return;\n    this"
- name: counts the first try among the retries
  fails: a bill that fails three times goes to the clerk, and the rest go on
  edits:
    - file: hosts.ts
      find: "receiveRetryCount: 2"
      replace: "receiveRetryCount: 3"
- name: knows the attendant by card, and not by role
  fails: an attendant stops any charge, and a manager does not
  edits:
    - file: service.ts
      find: "identity?.roles.includes('attendant')"
      replace: "identity?.name === 'K-1900'"
- name: sends the bill and the report in no transaction
  fails: a bill and its report are sent together or not at all
  edits:
    - file: hosts.ts
      find: "transactionScope(async"
      replace: "Promise.resolve().then(async"
- name: remembers the debited tickets in memory
  fails: a bill that comes twice is debited once, even after a restart
  edits:
    - file: service.ts
      find: "export class Office"
      replace: "const paid = new Set<number>();\n\nexport class Office"
    - file: service.ts
      find: "if (!this.#isPaid(bill.ticket)) this.#debit(bill);"
      replace: "if (!paid.has(bill.ticket)) this.#debit(bill);\n    paid.add(bill.ticket);"
- name: pastes the card into the SQL
  fails: the ledger gets any card and amount exactly as they were sent
  edits:
    - file: service.ts
      find: "prepare(sql).run(ticket, card, amount.toString())"
      replace: "exec(`INSERT INTO debits VALUES (${ticket}, '${card}', '${amount}')`)"
