- name: throws a fault that it does not declare
  fails: Spend declares UnknownCard and LowBalance
  edits:
    - {
        file: contract.ts,
        find: "[UnknownCard, LowBalance]",
        replace: "[UnknownCard]",
      }
- name: takes an empty card for an unknown one
  fails: a card can be emptied, and is then still known
  edits:
    - {
        file: service.ts,
        find: "balance === undefined",
        replace: "!balance",
      }
- name: takes the money before it tests
  fails: spending too much gives LowBalance, and takes nothing
  edits:
    - {
        file: service.ts,
        find: "if (cents > balance) {",
        replace: "balances.set(card, balance - cents); if (cents > balance) {",
      }
- name: lets a negative amount top a card up
  fails: a negative amount is still refused
  edits:
    - file: service.ts
      find: "cents < 0"
      replace: "false"
