- name: takes every error for a port in use
  fails: any other error comes out of listen as it is
  edits:
    - { file: listen.ts, find: "throw error;", replace: "continue;" }
- name: does not wait for the host to open
  fails: the kiosk listens on the first free port, and on no other
  edits:
    - {
        file: listen.ts,
        find: "await host.open()",
        replace: "host.open().catch(() => {})",
      }
- name: returns an unopened host when no port is free
  fails: listen throws an AddressAlreadyInUseException when every port is taken
  edits:
    - {
        file: listen.ts,
        find: "throw new AddressAlreadyInUseException(",
        replace: "return new ServiceHost(kiosk); (",
      }
- name: tries every port after any error, and throws the last
  fails: any other error comes out of listen as it is
  edits:
    - file: listen.ts
      find: "!(error instanceof AddressAlreadyInUseException)"
      replace: "port === ports.at(-1)"
