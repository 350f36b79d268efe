- name: drops the photo
  fails: the help desk gets the photos that failed, and no others
  edits:
    - { file: App.config, find: '"Move"', replace: '"Drop"' }
- name: takes the retry count for the number of tries
  fails: a damaged photo is tried three times in a row, with no waiting
  edits:
    - {
        file: App.config,
        find: 'receiveRetryCount="2"',
        replace: 'receiveRetryCount="3"',
      }
- name: leaves the retry cycles at their default
  fails: a damaged photo is tried three times in a row, with no waiting
  edits:
    - { file: App.config, find: ' maxRetryCycles="0"', replace: "" }
- name: leaves the help desk at a queue of its own
  fails: the help desk gets the photos that failed, and no others
  edits:
    - { file: App.config, find: "prints;poison", replace: "prints/poison" }
