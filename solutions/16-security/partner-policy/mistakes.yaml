- name: takes the endpoint without TLS, since it works
  fails: the client gets a quote, and its password travels inside TLS
  edits:
    - file: client.ts
      find: "    binding,"
      replace: "(await import('wcf-workshop')).basicHttpBinding({ security: { mode: 'transportCredentialOnly', transport: { clientCredentialType: 'basic' } } }),"
    - file: client.ts
      find: "https://localhost:8443/Beans/west"
      replace: "http://localhost:8000/Beans/north"
- name: blames every error on the login
  fails: other errors are let through
  edits:
    - file: client.ts
      find: "if (!(error instanceof MessageSecurityException)) throw error;"
      replace: ""
- name: waits for a fault
  fails: a refused login is explained
  edits:
    - file: client.ts
      find: "!(error instanceof MessageSecurityException)"
      replace: "(error as Error).name !== 'FaultException'"
