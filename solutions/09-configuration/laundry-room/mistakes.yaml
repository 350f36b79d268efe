- name: names the contract where the class belongs
  fails: IMachines is at http://localhost:8900/Laundry/machines, on basicHttp
  edits:
    - file: App.config
      find: name="LaundryService"
      replace: name="IMachines"
- name: has no base address for net.tcp
  fails: ICaretaker is at net.tcp://localhost:8901/Laundry/caretaker, on netTcp
  edits:
    - file: App.config
      find: <add baseAddress="net.tcp://localhost:8901/Laundry"/>
      replace: ""
- name: offers ICaretaker over HTTP too
  fails: the service has these two endpoints and no others
  edits:
    - file: App.config
      find: </host>
      replace: </host><endpoint address="caretaker" binding="basicHttpBinding" contract="ICaretaker"/>
