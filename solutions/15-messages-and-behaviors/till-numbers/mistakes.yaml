- name: takes till 0 for no till
  fails: "a request with a Till header is served, on both endpoints"
  edits:
    - file: host.ts
      find: "till === undefined"
      replace: "!till"
- name: keeps the number where every call shares it
  fails: "tills that call at once each get their own number"
  edits:
    - file: host.ts
      find: "call.state.till = till;\n  },\n  beforeSendReply(reply, { state: { till } }) {"
      replace: "Object.assign(tills, { till });\n  },\n  beforeSendReply(reply) {\n    const { till } = Object(tills);"
- name: leaves faults without the number
  fails: "replies and faults carry the till's number"
  edits:
    - file: host.ts
      find: "if (reply &&"
      replace: "if (reply && !reply.fault &&"
