- name: pays after the transaction has ended
  fails: a declined card books nothing, and the caller gets its error
  edits:
    - {
        file: client.ts,
        find: "    await pay();\n  });",
        replace: "  });\n  await pay();",
      }
- name: pays first
  fails: a stop that does not fit the contract books nothing, and charges nothing
  edits:
    - { file: client.ts, find: "    await pay();\n", replace: "" }
    - {
        file: client.ts,
        find: "await transactionScope(",
        replace: "await pay();\n  await transactionScope(",
      }
- name: uses no transaction
  fails: a stop that does not fit the contract books nothing, and charges nothing
  edits:
    - {
        file: client.ts,
        find: "await transactionScope(",
        replace: "await Promise.resolve().then(",
      }
