- name: leaves the instancing at its default
  fails: the office and the kiosk see the same car park
  edits:
    - file: service.ts
      find: "instanceContextMode: 'single'"
      replace: ""
- name: frees the charger again on a repeated stop
  fails: stopping again repeats the receipt and changes nothing
  edits:
    - file: service.ts
      find: "if (charge.receipt) return"
      replace: "charge.charger.IsFree = true;\n    if (charge.receipt) return"
- name: passes on the bureau's own words
  fails: a bureau that is down costs no secret and no connection
  edits:
    - file: service.ts
      find: "'Cards cannot be checked just now.'"
      replace: "error.message"
- name: works out the amount in floating point
  fails: exactly half a cent goes to the even cent
  edits:
    - file: service.ts
      find: "charger.PricePerKwh.multiply(wattHours).divide(1000, 2)"
      replace: "Decimal.parse(((charger.PricePerKwh.toNumber() * wattHours) / 1000).toFixed(2))"
