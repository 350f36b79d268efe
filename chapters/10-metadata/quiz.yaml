- question: You have a WSDL, and want the address to call. Where is it?
  options:
    - text: In the targetNamespace
      why: A namespace looks like an address, but is only a name. Nothing need be there.
    - text: In the soapAction of the operation
      why: The action says which operation a message is for. It is sent to the address, and is not one.
    - text: In a port of the service
      correct: true
      why: Each port is an endpoint, with an address and the name of a binding.
    - text: In the portType
      why: Despite its name, that is the contract, which is the same at any address.

- question: A host has only a `net.tcp` base address, and may open no other port. How can it publish metadata?
  options:
    - text: With serviceMetadata and a mex endpoint
      correct: true
      why: Mex is a SOAP call, so it travels over TCP. The behavior is what answers it.
    - text: With serviceMetadata and httpGetEnabled
      why: That answers an HTTP GET, and so needs an http address.
    - text: With a mex endpoint, which its class must implement
      why: The class does nothing for mex. The behavior answers it, and without that the host does not open.
    - text: It cannot, since WSDL describes only HTTP services
      why: A port may have a net.tcp address, as hello-customer's second one has.

- question: You turn metadata off on a live service. What happens to clients that were generated from it?
  options:
    - text: They fail when they next start, as they cannot fetch the WSDL
      why: A proxy holds its own copy of the contract, and never fetches the WSDL again.
    - text: They are refused, since the service is now private
      why: Hiding the description locks nothing. That takes security.
    - text: They go on working, since each has its own copy of the contract
      correct: true
      why: Metadata is read when a proxy is generated, and not when it is used.

- question: The service changes, and a client keeps its old proxy. Which change gives wrong answers with no error?
  options:
    - text: An operation is renamed
      why: The old action is then unknown, and the call gets a fault.
    - text: A data member is renamed
      correct: true
      why: The old name is skipped, and the new one gets its empty value, unless it is required.
    - text: The service contract gets a new namespace
      why: The namespace is part of every action, so every call gets a fault.
    - text: An operation is added
      why: The old proxy cannot call it, and everything that it does call is as before.

- question: When is a shared contract a better choice than a generated proxy?
  options:
    - text: When calls have to be fast
      why: Both send the same messages, through the same kind of channel.
    - text: When the client is written in another language
      why: Then it cannot import your contract, and has to generate its own.
    - text: When the service is released more often than its clients are
      why: A client that was built last year has last year's contract, however it got it.
    - text: When one team releases both sides together
      correct: true
      why: There is then one definition, and a rename reaches both sides with no step to forget.
