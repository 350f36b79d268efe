- name: pastes the title in as it is
  fails: titles and shelves may hold & and <
  edits:
    - { file: client.ts, find: "escapeText(title)", replace: "title" }
- name: leaves the parameter out of the namespace
  fails: findShelf gets the shelf from the service, without a channel
  edits:
    - { file: client.ts, find: "<title>", replace: '<title xmlns="">' }
- name: searches the reply's text
  fails: a reply with other prefixes reads the same
  edits:
    - {
        file: client.ts,
        find: "return result.text;",
        replace: "return /<FindShelfResult>(.*)<\\//.exec(reply)?.[1] ?? '';",
      }
- name: does not look at the status
  fails: a reply with the status 500 becomes an error that says 500
  edits:
    - { file: client.ts, find: "response.status !== 200", replace: "false" }
- name: knows only the status 500
  fails: any other status but 200 becomes an error that says which
  edits:
    - file: client.ts
      find: "response.status !== 200"
      replace: "response.status === 500"
