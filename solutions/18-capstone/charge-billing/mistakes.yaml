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
      find: "if (!isPaid) this"
      replace: "if (isPaid) return;\n    this"
- name: counts the first try among the retries
  fails: a bill that fails three times goes to the clerk, and the rest go on
  edits:
    - file: hosts.ts
      find: "receiveRetryCount: 2"
      replace: "receiveRetryCount: 3"
