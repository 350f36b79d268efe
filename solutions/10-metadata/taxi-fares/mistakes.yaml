- name: patches the proxy by hand, and misses the member
  fails: proxy.ts fits today's service, in every name
  edits:
    - { file: proxy.ts, find: TotalEuros, replace: Euros }
    - { file: client.ts, find: TotalEuros, replace: Euros }
- name: patches the proxy by hand, and misses the namespace
  fails: proxy.ts fits today's service, in every name
  edits:
    - { file: proxy.ts, find: taxis/2026/, replace: taxis/2025/ }
- name: quiets the type error with one passenger
  fails: runClient prints the service's fare for the distance and the passengers
  edits:
    - {
        file: client.ts,
        find: "passengers: people",
        replace: "passengers: 1",
      }
