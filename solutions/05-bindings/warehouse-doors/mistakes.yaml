- name: gives the suppliers SOAP 1.2
  fails: suppliers can call IStock with SOAP 1.1
  edits:
    - {
        file: host.ts,
        find: "  basicHttpBinding,",
        replace: "  wsHttpBinding,",
      }
    - {
        file: host.ts,
        find: "basicHttpBinding()",
        replace: "wsHttpBinding()",
      }
- name: adds the default endpoints too
  fails: IStockAdmin is offered nowhere else
  edits:
    - {
        file: host.ts,
        find: "await host.open();",
        replace: "host.addDefaultEndpoints(); await host.open();",
      }
- name: puts the night job on TCP
  fails: the night job can call IStockAdmin without a network port
  edits:
    - {
        file: host.ts,
        find: "netNamedPipeBinding()",
        replace: "netTcpBinding()",
      }
