- name: leaves out the relative address
  fails: the client calls the site's endpoint
  edits:
    - file: App.config
      find: "Members.svc/ws"
      replace: "Members.svc"
- name: keeps the old binding
  fails: the client calls the site's endpoint
  edits:
    - file: App.config
      find: 'binding="wsHttpBinding"'
      replace: 'binding="basicHttpBinding"'
- name: retargets the wrong connection string
  fails: the service reads the live database
  edits:
    - file: Web.config
      find: "members.db"
      replace: "scratch.db"
    - file: Web.config
      find: "reports.db"
      replace: "members.db"
- name: moves the endpoint
  fails: the site's endpoint and the other connection string are as they were
  edits:
    - file: Web.config
      find: 'address="ws"'
      replace: 'address=""'
