- name: checks only callers who have a name
  fails: a caller without a password can neither read nor write
  edits:
    - file: service.ts
      find: "if (!mayRead)"
      replace: "if (identity && !mayRead)"
- name: guards reading only
  fails: a patient can neither read nor write another's diary
  edits:
    - file: service.ts
      find: "if (identity?.name !== owner) throw notYours();"
      replace: ""
- name: lets doctors write too
  fails: a doctor can read a patient's diary, but not write in it
  edits:
    - file: service.ts
      find: "identity?.name !== owner"
      replace: "identity?.name !== owner && !identity?.roles.includes('doctor')"
- name: looks the diary up first
  fails: a refusal does not give away whether the diary exists
  edits:
    - file: service.ts
      find: "if (!mayRead)"
      replace: "if (this.#diaries.has(owner) && !mayRead)"
