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
- name: turns away the posts that send no version
  fails: a post's firmware is understood, and version 7 is turned away
  edits:
    - file: service.ts
      find: "Firmware.read(request) !== 7"
      replace: "(Firmware.read(request) ?? 7) !== 7"
- name: leaves the header in the wrong namespace
  fails: a post's firmware is understood, and version 7 is turned away
  edits:
    - file: contract.ts
      find: "'Firmware', int, { namespace }"
      replace: "'Firmware', int, { namespace: 'http://tempuri.org/' }"
- name: never forgets a sign
  fails: a broken sign holds up nobody, and is forgotten
  edits:
    - file: service.ts
      find: "context.sessionEnded.then(forget);"
      replace: ""
- name: stops a charge that never began
  fails: a post that is refused hears why, and can try again
  edits:
    - file: service.ts
      find: "if (this.#ticket !== null) await this.End();"
      replace: "void this.#station.stop(this.#ticket ?? 0);"
