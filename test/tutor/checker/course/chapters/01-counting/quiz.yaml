- question: How many letters has "a"?
  options:
    - { text: "1", correct: true, why: Count them. }
    - { text: "9", why: That is too many. }
- question: How many letters has "be"?
  options:
    - { text: "2", correct: true, why: Count them. }
    - { text: "9", why: That is too many. }
- question: How many letters has "sea"?
  options:
    - { text: "3", correct: true, why: Count them. }
    - { text: "9", why: That is too many. }
- question: How many letters has "deer"?
  options:
    - { text: "4", correct: true, why: Count them. }
    - { text: "9", why: That is too many. }
