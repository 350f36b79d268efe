- name: swallows its own fault too
  fails: good years are answered, and an empty year is still the caller's mistake
  edits:
    - {
        file: service.ts,
        find: "if (error instanceof FaultException) throw error;",
        replace: "",
      }
- name: blames the sender
  fails: when the archive is down, GetNetPay sends the receiver's fault
  edits:
    - {
        file: service.ts,
        find: "FaultCode.receiver()",
        replace: "FaultCode.sender()",
      }
- name: moves the debug setting to the class
  fails: the host does not reveal errors that nothing catches
  edits:
    - {
        file: service.ts,
        find: "static contracts",
        replace: "static behavior = { includeExceptionDetailInFaults: true }; static contracts",
      }
- name: hides the error from the log too
  fails: the archive's own error is written to the service's console
  edits:
    - {
        file: service.ts,
        find: "console.error(String(error));",
        replace: "",
      }
