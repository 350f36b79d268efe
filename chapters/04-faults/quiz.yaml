- question: "A service method runs `throw new RangeError('Too many seats')`. With default settings, what does the client's call reject with?"
  options:
    - text: A RangeError with that message
      why: Error classes do not travel. The client may be written in a language that has no RangeError.
    - text: A FaultException whose reason is "Too many seats"
      why: The host does not pass the message on, since it cannot know that the message is safe to show.
    - text: A FaultException that speaks only of an internal error
      correct: true
      why: Every unhandled error becomes the same fault. Throw a FaultException to say more.
    - text: A TimeoutException, since no reply is ever sent
      why: The host catches the error and replies at once, with a fault.

- question: A service throws a fault with a `MathFault` detail, but the client's contract does not list it in `faults`. What does the client get?
  options:
    - text: A FaultException with the reason, and no typed detail
      correct: true
      why: The fault arrives, but nothing tells the client how to read the detail, so isFault says no.
    - text: The typed fault, since the detail's element names its type
      why: A reader builds only the types that its contract lists, as with known types.
    - text: A ProtocolException, since the reply breaks the contract
      why: Any operation may answer with a fault. Declaring it only makes the detail readable.

- question: "A call to `Withdraw` ends in a `TimeoutException`. What do you know about the money?"
  options:
    - text: It was not withdrawn, so it is safe to call again
      why: The service may have done the work, and the reply may be late or lost. A second call could withdraw twice.
    - text: It was withdrawn, since the request was sent
      why: The request may never have arrived.
    - text: The service undid the withdrawal when the client gave up
      why: Nothing undoes an operation for you.
    - text: Nothing, since either the request or the reply may have been lost
      correct: true
      why: A timeout says only that no reply came in time. Find out what happened before you try again.

- question: "A `catch` block tests for `CommunicationException` first, and for `FaultException` second. What goes wrong?"
  options:
    - text: Timeouts are reported as faults
      why: A TimeoutException is neither of those, so it passes both tests by.
    - text: The second test never succeeds, since the first takes every fault
      correct: true
      why: A FaultException is a CommunicationException, so the first test takes it. Go from the particular to the general.
    - text: Nothing, since the two classes are unrelated
      why: FaultException derives from CommunicationException, here as in .NET.

- question: Your service cannot reach its database. What should its callers get?
  options:
    - text: A fault whose reason is the database's own error message
      why: That message may name servers, tables and accounts. Keep it in your log.
    - text: An empty result, so that they need not handle an error
      why: They would take "no orders" for the truth.
    - text: A receiver's fault that says to try later
      correct: true
      why: It tells them that the request was fine and may work later, and gives nothing away.
    - text: A sender's fault, since it was their call that failed
      why: A sender's fault says that the request is wrong and that repeating it is useless.
