- name: lets the first failure win
  fails: a service that fails is ignored, unless all of them do
  edits:
    - { file: client.ts, find: "Promise.any", replace: "Promise.race" }
- name: aborts a signal that no call was given
  fails: the calls that lost are cancelled
  edits:
    - { file: client.ts, find: ", { signal })", replace: ")" }
- name: cancels after a fixed time
  fails: the calls that lost are cancelled
  edits:
    - file: client.ts
      find: "const { signal } = controller;"
      replace: "const signal = AbortSignal.timeout(2000);"
