- name: puts the endpoint's whole address in the base
  fails: the tower is answered at net.tcp://localhost:8080/Weather/tower
  edits:
    - { file: host.ts, find: "8080/Weather", replace: "8080/Weather/tower" }
- name: silences the error by moving the tower to HTTP
  fails: the tower is answered at net.tcp://localhost:8080/Weather/tower
  edits:
    - {
        file: host.ts,
        find: "netTcpBinding()",
        replace: "basicHttpBinding()",
      }
- name: replaces the HTTP base address
  fails: the club is answered at http://localhost:8000/Weather/public
  edits:
    - {
        file: host.ts,
        find: "'http://localhost:8000/Weather',",
        replace: "",
      }
