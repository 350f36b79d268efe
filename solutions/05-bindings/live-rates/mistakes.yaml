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
- name: races the call against a timer, and then waits for it to close
  fails: a bank that is slower than the limit gives yesterday's rate
  edits:
    - file: client.ts
      find: "{ sendTimeout: limit }"
      replace: ""
    - file: client.ts
      find: "client.GetRate({ currency })"
      replace: "Promise.race([client.GetRate({ currency }), new Promise<number>((done) => setTimeout(done, limit, yesterday))])"
