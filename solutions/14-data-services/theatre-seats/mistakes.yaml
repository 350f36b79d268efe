- name: leaves the quotes off a text key
  fails: playTitle gives the bare title of a play
  edits:
    - { file: paths.ts, find: "'${code}'", replace: "${code}" }
- name: counts the tickets of every performance
  fails: ticketsSold gives the number of tickets of one performance
  edits:
    - {
        file: paths.ts,
        find: "Performances(${number})/Tickets",
        replace: "Tickets",
      }
- name: stops at the property
  fails: seatHolder gives the bare name on one ticket
  edits:
    - { file: paths.ts, find: "Holder/$value", replace: "Holder" }
- name: guesses the navigation property's name
  fails: titleOnStage gives the bare title of the play at a performance
  edits:
    - { file: paths.ts, find: "/Work/", replace: "/Play/" }
