- name: names the contract in the .svc file
  fails: Text.svc hosts the service
  edits:
    - file: Text.svc
      find: '"TextService"'
      replace: '"ITextService"'
- name: repeats the file name in the address
  fails: the endpoint is at Text.svc/soap
  edits:
    - file: Web.config
      find: 'address="soap"'
      replace: 'address="Text.svc/soap"'
- name: leaves metadata off
  fails: the site publishes its WSDL
  edits:
    - file: Web.config
      find: 'httpGetEnabled="true"'
      replace: 'httpGetEnabled="false"'
- name: counts in the client
  fails: the client prints the site's answer
  edits:
    - file: client.ts
      find: "await client.CountOccurrences({ text, pattern })"
      replace: "text.split(pattern).length - 1"
