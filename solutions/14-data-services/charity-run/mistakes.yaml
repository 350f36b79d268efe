- name: grants reading to every set, then hides one
  fails: four sets are visible, even when the database gains a table
  edits:
    - file: service.ts
      find: "'Runners', 'allRead');"
      replace: "'*', 'allRead'); config.setEntitySetAccessRule('MedicalNotes', 'none');"
- name: grants every write for the sake of one
  fails: Pledges can only be added
  edits:
    - {
        file: service.ts,
        find: "'Pledges', 'writeAppend'",
        replace: "'Pledges', 'allWrite'",
      }
- name: lets the lockers be listed
  fails: a locker can only be looked up and merged
  edits:
    - { file: service.ts, find: "'readSingle'", replace: "'allRead'" }
- name: leaves out the last part of the address
  fails: startHost opens the service at http://localhost:8000/Run/data
  edits:
    - { file: host.ts, find: "Run/data", replace: "Run" }
