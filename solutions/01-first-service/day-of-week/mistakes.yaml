- name: counts the days from Monday
  fails: GetDayOfWeek names all seven days in Bulgarian
  edits:
    - {
        file: service.ts,
        find: "date.dayOfWeek",
        replace: "(date.dayOfWeek + 1) % 7",
      }
- name: asks a JavaScript Date
  fails: the day is that of the date as written, in any time zone
  edits:
    - {
        file: service.ts,
        find: "date.dayOfWeek",
        replace: "date.toDate().getDay()",
      }
- name: closes the host on the way out
  fails: startHost opens the service at http://localhost:8300/Calendar/days
  edits:
    - { file: host.ts, find: "const host", replace: "await using host" }
