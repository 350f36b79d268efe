- name: gives back a licence that it never had
  fails: a third user is refused, and frees nothing by leaving
  edits:
    - {
        file: service.ts,
        find: "if (this.#hasLicence) pool",
        replace: "pool",
      }
- name: names the method dispose
  fails: a licence comes back when its client closes
  edits:
    - { file: service.ts, find: "[Symbol.dispose]", replace: "dispose" }
- name: sets sendTimeout
  fails: the host ends a session that is idle for five minutes
  edits:
    - { file: host.ts, find: "receiveTimeout", replace: "sendTimeout" }
- name: frees everybody's licence
  fails: a licence comes back when its client vanishes
  edits:
    - file: service.ts
      find: "pool.giveBack()"
      replace: "pool.free = 2"
