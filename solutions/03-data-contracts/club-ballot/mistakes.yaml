- name: has keys only for the votes that occur
  fails: a kind that nobody chose has the count 0
  edits:
    - { file: service.ts, find: "['Abstain', 0],", replace: "" }
- name: takes a list of strings
  fails: Tally counts each kind of vote
  edits:
    - { file: contract.ts, find: "array(Vote)", replace: "array(string)" }
    - {
        file: contract.ts,
        find: "  serviceContract,",
        replace: "  serviceContract, string,",
      }
- name: reads the dictionary as an object
  fails: the client sends its three votes in one call, and prints the counts
  edits:
    - {
        file: client.ts,
        find: "of counts",
        replace: "of Object.entries(counts)",
      }
- name: prints the counts that it expects
  fails: the client sends its three votes in one call, and prints the counts
  edits:
    - file: client.ts
      find: "of counts"
      replace: "of Object.entries({ For: 2, Against: 1, Abstain: 0 })"
