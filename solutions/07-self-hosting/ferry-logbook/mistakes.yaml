- name: aborts the host
  fails: a call in flight gets its reply before the logbook closes
  edits:
    - {
        file: host.ts,
        find: "await host.close().catch(() => host.abort())",
        replace: "host.abort()",
      }
- name: does not wait for the host to close
  fails: a call in flight gets its reply before the logbook closes
  edits:
    - { file: host.ts, find: "await host.close()", replace: "host.close()" }
- name: lets the timeout skip the logbook
  fails: a stuck call is given up after patience, and the logbook is still closed
  edits:
    - { file: host.ts, find: ".catch(() => host.abort())", replace: "" }
- name: does not wait for the logbook to open
  fails: the host opens only when the logbook is open
  edits:
    - {
        file: host.ts,
        find: "await logbook.open()",
        replace: "logbook.open()",
      }
- name: gives the patience to the binding, not the host
  fails: a stuck call is given up after patience, and the logbook is still closed
  edits:
    - file: host.ts
      find: "closeTimeout: patience,"
      replace: ""
    - file: host.ts
      find: "netTcpBinding(),"
      replace: "netTcpBinding({ closeTimeout: patience }),"
