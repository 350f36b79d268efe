- name: uses the address in the proxy
  fails: when the lab moves, a new address in the config is enough
  edits:
    - file: client.ts
      find: createChannel(IPrintOrders, config)
      replace: (await import('./proxy.ts')).createPrintOrdersClient()
- name: prints the fault's reason, and not its detail
  fails: a refused file is reported with the lab's explanation, and the rest are ordered
  edits:
    - { file: client.ts, find: error.detail.Why, replace: error.message }
- name: submits through a new channel
  fails: orderPrints places one order, with a glossy print of each file
  edits:
    - file: client.ts
      find: lab.Submit()
      replace: createChannel(IPrintOrders, config).Submit()
- name: goes on after any error
  fails: any other fault reaches orderPrints' caller
  edits:
    - { file: client.ts, find: throw error, replace: continue }
