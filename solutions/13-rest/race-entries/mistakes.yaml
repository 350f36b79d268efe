- name: lets JSON.stringify write the date
  fails: the service gets the runner, the date of birth and the distance
  edits:
    - file: client.ts
      find: "born: toWcfDate(born)"
      replace: "born"
- name: takes the offset for more digits
  fails: enter gives the bib and the start time
  edits:
    - file: client.ts
      find: "/-?\\d+/.exec(text)?.[0]"
      replace: "text.replace(/\\D/g, '')"
- name: takes every failure for a full race
  fails: 409 gives 'full', and any other failure an error with its status
  edits:
    - file: client.ts
      find: "response.status === 409"
      replace: "!response.ok"
- name: escapes the name as a whole URL
  fails: a race's name may have any character
  edits:
    - file: client.ts
      find: "encodeURIComponent"
      replace: "encodeURI"
