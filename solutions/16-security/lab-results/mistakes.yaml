- name: publishes the key too
  fails: no plain endpoint is left, and the key is not published
  edits:
    - file: host.ts
      find: "certificate.cert"
      replace: "certificate.cert + certificate.key"
- name: keeps the plain endpoint for old clients
  fails: no plain endpoint is left, and the key is not published
  edits:
    - file: host.ts
      find: "await host.open();"
      replace: "host.addEndpoint(ILab, basicHttpBinding(), 'http://localhost:8000/Lab'); await host.open();"
- name: does not tell the client whom to trust
  fails: the client gets results from a lab with the published certificate
  edits:
    - file: client.ts
      find: "trustedCertificate: publishedCertificate()"
      replace: ""
