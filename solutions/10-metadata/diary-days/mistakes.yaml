- name: calls the address that the WSDL came from
  fails: runClient prints the day that the service gives for the date
  edits:
    - file: client.ts
      find: createDayServiceClient()
      replace: "createDayServiceClient({ address: 'http://localhost:8300/Calendar' })"
- name: works the day out at home
  fails: runClient prints the day that the service gives for the date
  edits:
    - file: client.ts
      find: "await client.GetDayOfWeek({ date: DateTime.parse(text) })"
      replace: "new Date(text).toLocaleDateString('bg', { weekday: 'long', timeZone: 'UTC' })"
- name: calls the service, and prints a day of its own
  fails: runClient prints the day that the service gives for the date
  edits:
    - file: client.ts
      find: "${day}"
      replace: "${new Date(text).toLocaleDateString('bg', { weekday: 'long', timeZone: 'UTC' })}"
- name: copies the address out of the proxy
  fails: runClient prints the day that the service gives for the date
  edits:
    - file: client.ts
      find: createDayServiceClient()
      replace: "createDayServiceClient({ address: 'http://localhost:8300/Calendar/days' })"
