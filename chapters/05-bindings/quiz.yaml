- question: A service on basicHttpBinding is to be offered over TCP as well. What has to change on the service's side?
  options:
    - text: The contract, which must list its transports
      why: A contract says what can be asked, and nothing about how messages travel.
    - text: The class, which needs a method for each binding
      why: The host turns every request into the same method call, whichever way it came.
    - text: The host, which needs another endpoint
      correct: true
      why: One more endpoint, with netTcpBinding and a net.tcp address. The calculator has five for one class.
    - text: Nothing, since the client chooses the binding
      why: A client can only use a binding that some endpoint offers.

- question: A host has the base addresses http://localhost:8000/Shop and net.tcp://localhost:8080/Store. Where is a netTcpBinding endpoint with the address 'orders'?
  options:
    - text: net.tcp://localhost:8080/Store/orders
      correct: true
      why: The binding's scheme picks the base address, and the relative address is added to it.
    - text: net.tcp://localhost:8000/Shop/orders
      why: The first base address has no special place. It is used only by bindings whose scheme is http.
    - text: net.tcp://localhost:8080/orders
      why: A relative address goes after the base address's path. It does not replace it.
    - text: Under both base addresses
      why: An endpoint has one address, and netTcpBinding cannot listen at an http one.

- question: A client's call fails with HTTP status 415. What is the likeliest cause?
  options:
    - text: The request is larger than the service's quota
      why: That is status 413. The number 415 is about the kind of content, and not its size.
    - text: The client has left out the endpoint's relative address
      why: Where no endpoint has the path, the client gets an EndpointNotFoundException.
    - text: The operation threw an error
      why: That gives a fault, with status 500. This request never reached an operation.
    - text: The two sides use different bindings
      correct: true
      why: Each HTTP binding has its own content type, and an endpoint refuses the others unread.

- question: GetReport takes a report's number and returns 2 MB. The call fails on the size limit. Where do you raise maxReceivedMessageSize?
  options:
    - text: On the host's binding, since the service makes the report
      why: The host receives only a small request. The option puts no limit on what a side sends.
    - text: On the client's binding, since the report comes to it
      correct: true
      why: The large message is the reply, and the client receives it.
    - text: On both, since the two bindings must be equal
      why: The recipe must match, but limits need not. Raising the host's would only let strangers send it more.

- question: A client should give up when a reply has not come in five seconds. Which option does it set?
  options:
    - text: receiveTimeout
      why: Despite its name, this is how long a service keeps an idle client. It does not limit a call.
    - text: openTimeout
      why: This limits opening the channel, which is over before the request is sent.
    - text: sendTimeout
      correct: true
      why: It covers the whole call, from sending the request to reading the reply.
    - text: closeTimeout
      why: This limits closing the channel, after the calls are done.

- question: On netTcpBinding, the second call on a channel takes far fewer bytes than the first. Why?
  options:
    - text: The service remembers its reply, and sends only what has changed
      why: Every call runs, and every reply has all its values. Only names are remembered.
    - text: Names that were spelt out once are now sent as numbers
      correct: true
      why: The two ends of a connection build up a dictionary. A new channel starts again with the standard one.
    - text: The first call is sent as text, until both sides agree on binary
      why: The binding fixes the encoding before any call, so the first is binary too.
    - text: Later calls leave out the envelope
      why: The trace shows a whole envelope each time. It is only written more briefly.
