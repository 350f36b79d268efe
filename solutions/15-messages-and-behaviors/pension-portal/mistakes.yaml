- name: trusts the log to know every secret
  fails: "the log has no password and no tax number"
  edits:
    - file: host.ts
      find: "['TaxNumber']"
      replace: "[]"
- name: masks the whole member
  fails: "the log has no password and no tax number"
  edits:
    - file: host.ts
      find: "['TaxNumber']"
      replace: "['member']"
- name: turns every error into a fault
  fails: "other errors stay hidden, and the service's own faults stay as they are"
  edits:
    - file: host.ts
      find: "if (!(error instanceof RangeError)) return undefined;"
      replace: ""
- name: attaches counters of its own
  fails: "the counters count the calls"
  edits:
    - file: host.ts
      find: "[logging, counters,"
      replace: "[logging, callCounters(),"
- name: knows the caller's mistake by its wording
  fails: "a RangeError becomes the sender's fault"
  edits:
    - file: host.ts
      find: "error instanceof RangeError"
      replace: "error instanceof Error && error.message.startsWith('Nobody')"
- name: blames the service
  fails: "a RangeError becomes the sender's fault"
  edits:
    - file: host.ts
      find: "  FaultException,"
      replace: "  FaultCode,\n  FaultException,"
    - file: host.ts
      find: "(error.message)"
      replace: "(error.message, { code: FaultCode.receiver() })"
