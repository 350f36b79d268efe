- name: overlooks the host's nameless binding
  fails: IPollenCount is reached over HTTP, with no endpoint name
  edits:
    - { file: Client.config, find: ' messageEncoding="Text"', replace: "" }
- name: leaves the forecast's endpoint without its name
  fails: IPollenForecast is reached over HTTP, by the name Forecast
  edits:
    - { file: Client.config, find: 'name="Forecast" ', replace: "" }
- name: goes round by TCP
  fails: IPollenCount is reached over HTTP, with no endpoint name
  edits:
    - file: Client.config
      find: "<endpoint address=\"http://localhost:8920/Air/Pollen\"\n                binding=\"netHttpBinding\""
      replace: <endpoint address="net.tcp://localhost:8921/Pollen" binding="netTcpBinding"
