- name: mends the class and not the contract
  fails: the bakehouse reads over TCP what the shops have ordered
  edits:
    - {
        file: App.config,
        find: Bakery.IBakingPlan,
        replace: Bakery.IService2,
      }
- name: gives the bakehouse the shops' contract
  fails: the bakehouse reads over TCP what the shops have ordered
  edits:
    - {
        file: App.config,
        find: Bakery.IBakingPlan,
        replace: Bakery.IBreadOrders,
      }
- name: mends the contract and not the class
  fails: a shop can order at /orders, and nothing listens at the base address
  edits:
    - {
        file: App.config,
        find: Bakery.BakeryService,
        replace: Bakery.Service1,
      }
- name: keeps an endpoint at the base address too
  fails: a shop can order at /orders, and nothing listens at the base address
  edits:
    - file: App.config
      find: </service>
      replace: <endpoint address="" binding="basicHttpBinding" contract="Bakery.IBreadOrders"/></service>
