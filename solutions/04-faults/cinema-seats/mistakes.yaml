- name: gives a reason and no code
  fails: an unknown seat is a fault with the code NoSuchSeat
  edits:
    - { file: service.ts, find: "code: 'NoSuchSeat',", replace: "" }
- name: attaches the detail to an ordinary error
  fails: a taken seat is a SeatTaken fault that offers the first free one
  edits:
    - {
        file: service.ts,
        find: "FaultException(`Seat",
        replace: "Error(`Seat",
      }
- name: always offers the same seat
  fails: a taken seat is a SeatTaken fault that offers the first free one
  edits:
    - { file: service.ts, find: "firstFreeSeat()", replace: "'A2'" }
