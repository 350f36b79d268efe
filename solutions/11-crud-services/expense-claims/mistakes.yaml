- name: stores the amount as a number
  fails: amounts come back exactly
  edits:
    - file: service.ts
      find: "claim.Amount.toString()"
      replace: "claim.Amount.toNumber()"
- name: stores the time through a Date
  fails: MarkPaid pays one claim, once, and keeps the exact time
  edits:
    - file: service.ts
      find: "when.toString()"
      replace: "when.toDate().toISOString()"
- name: pays a claim again
  fails: MarkPaid pays one claim, once, and keeps the exact time
  edits:
    - file: service.ts
      find: "id = ? AND paid_on IS NULL"
      replace: "id = ?"
- name: adds up in floating point
  fails: GetOwed is the exact total of an employee's unpaid claims
  edits:
    - file: service.ts
      find: "total.add(amount)"
      replace: "Decimal.from(total.toNumber() + Number(amount))"
