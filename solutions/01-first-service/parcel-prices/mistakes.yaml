- name: tests the promise, not the answer
  fails: where there is no delivery, it says so and asks for no price
  edits:
    - {
        file: client.ts,
        find: "await client.DeliversTo",
        replace: "client.DeliversTo",
      }
- name: calls the service's class directly
  fails: the client prints the courier's price
  edits:
    - {
        file: client.ts,
        find: "await client.GetPrice",
        replace: "new (await import('./service.ts')).Parcels().GetPrice",
      }
- name: leaves out the end of the address
  fails: the client prints the courier's price
  edits:
    - { file: client.ts, find: "Courier/parcels", replace: "Courier" }
