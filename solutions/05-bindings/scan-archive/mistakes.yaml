- name: forgets that the message is larger than the scan
  fails: a scan of 1,000,000 bytes can be stored
  edits:
    - { file: host.ts, find: "1_500_000", replace: "1_000_000" }
- name: raises the limit on the host only
  fails: scans of up to 1,000,000 bytes can be retrieved
  edits:
    - {
        file: client.ts,
        find: "{ maxReceivedMessageSize: 1_500_000 }",
        replace: "",
      }
- name: takes the limit away
  fails: the host refuses a scan of 3,000,000 bytes
  edits:
    - { file: host.ts, find: "1_500_000", replace: "2147483647" }
