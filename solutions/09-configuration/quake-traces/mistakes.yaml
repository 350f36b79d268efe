- name: expects the named binding to inherit the session
  fails: a station can send long traces, in one session
  edits:
    - file: App.config
      find: "\"600000\">\n          <reliableSession enabled=\"true\"/>"
      replace: '"600000">'
- name: raises the limit for everyone
  fails: a school still has its session, and cannot send what a station can
  edits:
    - file: App.config
      find: <binding>
      replace: <binding maxReceivedMessageSize="600000">
- name: raises the limit as far as it goes
  fails: the stations' limit is raised, but not past 1,000,000 bytes
  edits:
    - { file: App.config, find: '"600000"', replace: '"2147483647"' }
