- name: leaves the responses as XML
  fails: plants/NAME gives that plant as JSON
  edits:
    - file: host.ts
      find: "{ defaultOutgoingResponseFormat: 'json' }"
      replace: "{}"
- name: uses the parameter's name in the URL
  fails: plants takes colour and under from its query
  edits:
    - file: contract.ts
      find: "under={maxHeight}"
      replace: "maxHeight={maxHeight}"
- name: repeats the relative address in a template
  fails: plants/count gives the number of plants
  edits:
    - file: contract.ts
      find: "'plants/count'"
      replace: "'api/plants/count'"
