- name: does not await inside the try
  fails: OutOfStock gives the number that is left
  edits:
    - {
        file: client.ts,
        find: "return await client.Order",
        replace: "return client.Order",
      }
- name: tests for the general error first
  fails: any other fault gives its reason
  edits:
    - file: client.ts
      find: "if (error instanceof FaultException) {"
      replace: "if (error instanceof CommunicationException) return 'The wholesaler cannot be reached.'; if (error instanceof FaultException) {"
- name: tries again after a timeout
  fails: a timeout gives a warning, and the order is not sent again
  edits:
    - file: client.ts
      find: "return 'No answer."
      replace: "await client.Order({ item, packs }).catch(() => {}); return 'No answer."
- name: hides every other error
  fails: a bug in the screen is still thrown
  edits:
    - {
        file: client.ts,
        find: "throw error;",
        replace: "return 'The wholesaler cannot be reached.';",
      }
