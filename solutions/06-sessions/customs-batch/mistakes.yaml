- name: sends a fault without the declared detail
  fails: unknown goods get the declared fault, and the session goes on
  edits:
    - {
        file: service.ts,
        find: "type: UnknownGoods,\n        detail: { Goods: goods },",
        replace: "code: 'UnknownGoods',",
      }
- name: tries to open the faulted channel again
  fails: after each crash the client goes on in a new session
  edits:
    - {
        file: client.ts,
        find: "session.abort();\n        session = await signIn(agent);",
        replace: "await session.open();",
      }
- name: signs in again after every failure
  fails: the client keeps a session that still works
  edits:
    - {
        file: client.ts,
        find: "session.state === 'faulted'",
        replace: "lines.at(-1)?.includes('failed')",
      }
- name: leaves the last session open
  fails: the client ends its last session, whether that is healthy or faulted
  edits:
    - file: client.ts
      find: "await session[Symbol.asyncDispose]();"
      replace: ""
- name: closes a session that may be faulted
  fails: the client ends its last session, whether that is healthy or faulted
  edits:
    - file: client.ts
      find: "[Symbol.asyncDispose]()"
      replace: ".close()"
