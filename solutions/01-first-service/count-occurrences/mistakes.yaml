- name: skips past each match
  fails: occurrences may overlap
  edits:
    - {
        file: service.ts,
        find: "return count;",
        replace: "return text.split(pattern).length - 1;",
      }
- name: forgets the empty pattern
  fails: case counts, characters mean themselves, and an empty pattern gives 0
  edits:
    - {
        file: service.ts,
        find: "if (pattern === '') return 0;",
        replace: "",
      }
- name: does not await the call
  fails: the client prints the service's count
  edits:
    - {
        file: client.ts,
        find: "await client.CountOccurrences",
        replace: "client.CountOccurrences",
      }
- name: calls the service, and prints a count of its own
  fails: the client prints the service's count
  edits:
    - file: client.ts
      find: "${count}"
      replace: "${count && text.split(pattern).length - 1}"
