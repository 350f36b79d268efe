- name: catches the timeout and keeps receiveTimeout
  fails: a bank that is slower than the limit gives yesterday's rate
  edits:
    - { file: client.ts, find: "sendTimeout", replace: "receiveTimeout" }
- name: answers every error with yesterday's rate
  fails: other errors reach the caller
  edits:
    - {
        file: client.ts,
        find: "instanceof TimeoutException",
        replace: "instanceof Error",
      }
- name: sets a fixed timeout
  fails: a slow answer within the limit is used
  edits:
    - {
        file: client.ts,
        find: "sendTimeout: limit",
        replace: "sendTimeout: 100",
      }
