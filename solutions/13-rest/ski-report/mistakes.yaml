- name: never refers to the behavior
  fails: the app gets JSON
  edits:
    - file: Web.config
      find: ' behaviorConfiguration="web"'
      replace: ""
- name: leaves automatic selection off
  fails: a sign that asks for XML gets XML
  edits:
    - file: Web.config
      find: 'automaticFormatSelectionEnabled="true"'
      replace: ""
- name: gives the behavior to every endpoint
  fails: the hotels can still call it over SOAP
  edits:
    - file: Web.config
      find: ' behaviorConfiguration="web"'
      replace: ""
    - file: Web.config
      find: '<behavior name="web">'
      replace: "<behavior>"
