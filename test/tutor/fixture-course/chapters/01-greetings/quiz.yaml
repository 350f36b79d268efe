- question: What does a greeting hold?
  options:
    - text: A number
      why: Nobody is greeted by number.
    - text: A name
      correct: true
      why: It says who is meant.
- question: Who speaks first?
  options:
    - text: The client
      correct: true
      why: A service only answers.
    - text: The service
      why: It waits to be called.
