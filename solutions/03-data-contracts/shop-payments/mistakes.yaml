- name: marks the value and stops there
  fails: the service accepts a voucher from another till
  edits:
    - {
        file: contract.ts,
        find: "[CardPayment, VoucherPayment]",
        replace: "[CardPayment]",
      }
- name: replaces the card in the list
  fails: cards and cash still work
  edits:
    - {
        file: contract.ts,
        find: "[CardPayment, VoucherPayment]",
        replace: "[VoucherPayment]",
      }
- name: silences the error by dropping the code
  fails: the client sends its voucher as a VoucherPayment
  edits:
    - {
        file: client.ts,
        find: "payment: voucher",
        replace: "payment: { Amount: voucher.Amount }",
      }
