- question: "`await orders.PlaceOrder({ item })` has just finished, on netMsmqBinding and outside any transaction. What does the client know?"
  options:
    - text: The service has run the operation
      why: The client never meets the service, which may not start until tomorrow.
    - text: A host is listening at the address
      why: The call succeeds with no host at all. That is what the queue is for.
    - text: The message is stored in the queue
      correct: true
      why: It is on disk, and outlives both programs. Whether it will be served well is still open.
    - text: Nothing, since the call is one-way
      why: That is true of UDP. A queued call throws if the message could not be stored.

- question: A binding has receiveRetryCount 2 and maxRetryCycles 1. An operation throws every time. How often does it run for one message?
  options:
    - text: 2 times
      why: That multiplies the two numbers, but each counts only what comes after the first.
    - text: 3 times
      why: That is the first round alone. One more round follows the delay.
    - text: 4 times
      why: A cycle is not one more try. It is a whole round of three.
    - text: 6 times
      correct: true
      why: A round is one try and two retries, and there is the first round and one more.

- question: A queued operation catches a database error, logs it and returns. What becomes of the message?
  options:
    - text: It is deleted, though its work was never done
      correct: true
      why: Returning is how an operation says that it has succeeded. To have another try, let the error out.
    - text: It is delivered again, after the delay
      why: Only a throw brings a retry. The runtime cannot see an error that was caught.
    - text: It is moved to the poison queue
      why: That follows the last failed try, and as far as the runtime knows nothing failed.
    - text: It is returned to the client, as a fault
      why: A queue carries no replies, so it carries no faults either.

- question: A client sends three orders in one transactionScope, which ends well. The service throws on the second, every time. What about the other two?
  options:
    - text: Both are undone, since a transaction is all or nothing
      why: The transaction covered putting them into the queue, and was over before the service saw any.
    - text: Each is served by itself, whatever becomes of the second
      correct: true
      why: Once stored, they are three separate messages. Orders that must stand or fall together belong in one message.
    - text: All three go to the poison queue together
      why: Only a message that has failed is moved. The queue does not remember which were sent together.
    - text: The client gets an error, and must send them again
      why: The client's part ended when the messages were stored. It hears nothing after that.

- question: A tram reports its position every second, and reports each fare that is paid. The control room is sometimes down for an hour. Which bindings fit?
  options:
    - text: A queue for both, so that nothing is lost
      why: After an hour the control room would work through 3,600 old positions before it learnt where the tram is.
    - text: UDP for both, since neither needs a reply
      why: An hour's fares would be lost, and nobody would be told.
    - text: UDP for positions, a queue for fares
      correct: true
      why: A lost position is replaced a second later. A fare matters however late it comes.
    - text: A queue for positions, UDP for fares
      why: That keeps what goes stale, and loses the money.
