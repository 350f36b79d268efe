- name: uses Film's namespace
  fails: GetFilmLookups sends the agreed reply
  edits:
    - file: contract.ts
      find: "'Archive.Lists'"
      replace: "'Archive'"
- name: leaves the year out of the caption
  fails: GetFilmLookups sends the agreed reply
  edits:
    - file: service.ts
      find: "`${Title} (${Year})`"
      replace: "Title"
- name: fetches every film for the menu
  fails: the client lists the lookups, and fetches only the picked film
  edits:
    - file: client.ts
      find: "console.log(`${ID}: ${Caption}`);"
      replace: "await client.GetFilm({ filmID: ID }); console.log(`${ID}: ${Caption}`);"
