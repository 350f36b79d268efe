- question: DeleteAccount returns nothing and is request-reply. What would its caller lose if it became one-way?
  options:
    - text: Nothing, since the reply was empty anyway
      why: An empty reply is still a message. It comes only after the operation has run without an error.
    - text: Knowing that it ran, and did not fail
      correct: true
      why: A one-way call is over once the message is handed on, and no fault can come back.
    - text: Hearing that no host is listening at the address
      why: The message must still be sent, so that failure still reaches a caller who awaits.
    - text: The use of basicHttpBinding, where each request has a response
      why: One-way works there. The response is an empty 202 Accepted.

- question: A client calls TransferMoney with a signal, and aborts it a moment later. The call rejects. What became of the transfer?
  options:
    - text: It was rolled back, as the service got a cancel message
      why: SOAP has no such message, and the runtime undoes nothing.
    - text: It never started, or else the call would not have rejected
      why: The call rejects as soon as the signal aborts, however far the service has got.
    - text: It finished, because an operation always runs to its end
      why: The request may never have been sent, and an operation can watch context.signal and stop.
    - text: It may or may not have run, and the client cannot tell which
      correct: true
      why: Cancelling only ends the waiting. To find out, the client has to ask the service.

- question: Who implements a callback contract?
  options:
    - text: The client, with an object that it gives its channel
      correct: true
      why: It passes an object with those methods to createChannel, and the service calls them through a channel.
    - text: The service class, beside its own contract
      why: The service calls the callback contract. It gets a channel for it from getCallbackChannel.
    - text: A second host, at an endpoint that the service adds
      why: A callback needs no ServiceHost. The client's channel receives it.
    - text: Both sides, each for its own direction
      why: Each direction has its own contract, and each contract is implemented on one side.

- question: Subscribers sit behind a firewall that allows only outgoing HTTP connections. Which binding gets callbacks to them?
  options:
    - text: wsDualHttpBinding
      why: The service would have to open a connection to the client, and the firewall blocks that.
    - text: wsHttpBinding with a reliable session
      why: It has a session, but the service can still only answer requests.
    - text: netHttpBinding
      correct: true
      why: The client opens an HTTP connection that becomes a WebSocket, and callbacks come down that.
    - text: netTcpBinding
      why: Its callbacks do use the client's own connection, but that connection is not HTTP.

- question: A single instance is made reentrant. Book checks that a seat is free, awaits the callback ConfirmPrice, and takes the seat. What can go wrong?
  options:
    - text: The callback deadlocks, because Book still holds the instance
      why: That is what happens under single concurrency. Reentrant lets the instance go during the callback.
    - text: Two clients get the same seat, because another Book ran meanwhile
      correct: true
      why: Another Book can run while the first waits for its answer. The seat must be checked again afterwards.
    - text: Other clients wait until this one has answered
      why: They do not wait, and that is the danger.
    - text: Nothing, since only one call runs at any moment
      why: Only one runs at a moment, but others can run between the two halves of this one.

- question: The music player's instancing mode is changed from single to perSession. What do the displays get when the remote calls Play?
  options:
    - text: One callback each, as before
      why: Only if the remote's instance could see the displays' subscriptions, and it cannot.
    - text: A fault, since callbacks need a single instance
      why: Any instance may call its client back. The star's page is fed by an instance for each session.
    - text: Nothing, since the remote's instance has no subscribers
      correct: true
      why: Each session has its own instance and its own set of subscribers, and the remote's set is empty.
