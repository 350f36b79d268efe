- name: stops when the error does
  fails: the member's number reaches the service
  edits:
    - {
        file: contract.ts,
        find: "member(int, { name: 'mbrNo' })",
        replace: "int",
      }
- name: restores the action and not the wrapper
  fails: a kiosk can call GetLckr
  edits:
    - {
        file: contract.ts,
        find: "name: 'GetLckr'",
        replace: "action: 'http://tempuri.org/ILockerSvc/GetLckr'",
      }
- name: renames the parameter in the code too
  fails: the code keeps the names FindLocker and memberNumber
  edits:
    - {
        file: contract.ts,
        find: "memberNumber: member(int, { name: 'mbrNo' })",
        replace: "mbrNo: int",
      }
