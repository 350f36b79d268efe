- name: uses PATCH, as a later OData would
  fails: recordWeight changes the weight and nothing else, in one request
  edits:
    - { file: records.ts, find: "'MERGE'", replace: "'PATCH'" }
- name: still posts to the bare set
  fails: recordVisit creates a visit of that pet, and returns its id
  edits:
    - { file: records.ts, find: "Pets(${petID})/Visits", replace: "Visits" }
- name: throws the status text
  fails: a refusal is thrown, with the service's reason as its message
  edits:
    - {
        file: records.ts,
        find: "Error(error.message.value)",
        replace: "Error(response.statusText)",
      }
