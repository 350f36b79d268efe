- name: adds before it multiplies
  fails: ToFahrenheit converts warm and cold temperatures
  edits:
    - {
        file: service.ts,
        find: "celsius * 1.8 + 32",
        replace: "(celsius + 32) * 1.8",
      }
- name: rounds the result
  fails: ToFahrenheit keeps the fraction
  edits:
    - {
        file: service.ts,
        find: "celsius * 1.8 + 32",
        replace: "Math.round(celsius * 1.8 + 32)",
      }
