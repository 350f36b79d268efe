- name: lets Answer come first
  fails: Answer and HandIn cannot start a session
  edits:
    - {
        file: contract.ts,
        find: "choice: string },\n      isInitiating: false,",
        replace: "choice: string },",
      }
- name: makes Begin the only way in
  fails: Withdraw may come first, and ends the session
  edits:
    - {
        file: contract.ts,
        find: "({ isTerminating: true })",
        replace: "({ isInitiating: false, isTerminating: true })",
      }
- name: takes void for one-way
  fails: "every operation still has a reply, as in the C#"
  edits:
    - file: contract.ts
      find: "{ candidate: string } }"
      replace: "{ candidate: string }, isOneWay: true }"
