- name: does not double the quotes
  fails: a name with a quote or an ampersand is only a name
  edits:
    - { file: search.ts, find: "eq '${name}'", replace: "eq '${park}'" }
- name: does not encode the filter
  fails: a name with a quote or an ampersand is only a name
  edits:
    - {
        file: search.ts,
        find: "encodeURIComponent(filter)",
        replace: "filter",
      }
- name: leaves ties to the service
  fails: the first page has the longest trails that fit, then goes by name
  edits:
    - { file: search.ts, find: "Km desc,Name", replace: "Km desc" }
- name: counts only the page
  fails: later pages go on from there, and the total counts them all
  edits:
    - {
        file: search.ts,
        find: "Number(d.__count)",
        replace: "d.results.length",
      }
- name: cuts the page in the client
  fails: one request brings the page, and no other trail
  edits:
    - { file: search.ts, find: "`$top=${PAGE_SIZE}`,", replace: "" }
    - {
        file: search.ts,
        find: "d.results.map",
        replace: "d.results.slice(0, 3).map",
      }
