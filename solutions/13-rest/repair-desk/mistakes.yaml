- name: trusts the id in a PUT's body
  fails: PUT replaces the job that the URL names
  edits:
    - file: service.ts
      find: "const { ID } = this.GetJob({ id });"
      replace: "this.GetJob({ id }); const { ID } = job;"
- name: lets PUT create a job
  fails: PUT and DELETE of a missing job answer 404
  edits:
    - file: service.ts
      find: "const { ID } = this.GetJob({ id });"
      replace: "const ID = Number(id);"
- name: leaves DELETE at 200
  fails: DELETE answers 204, and the id is not used again
  edits:
    - file: service.ts
      find: "statusCode = 204"
      replace: "statusCode = 200"
- name: gives only the id as the location
  fails: Location is the new job's URL
  edits:
    - file: service.ts
      find: "`jobs/${ID}`"
      replace: "`${ID}`"
