- name: shares one instance among the posts
  fails: two posts keep their charges apart
  edits:
    - file: service.ts
      find: "'perSession'"
      replace: "'single'"
- name: trusts every post to call End
  fails: a cut cable stops that charge at its last reading
  edits:
    - file: service.ts
      find: "if (this.#ticket !== null) await this.End();"
      replace: ""
- name: leaves the signs the default timeout
  fails: a sign may listen for a day
  edits:
    - file: App.config
      find: ' receiveTimeout="Infinite"'
      replace: ""
