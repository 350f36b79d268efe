- question: A service moves to another machine, and nothing else about it changes. What must its clients change?
  options:
    - text: The contract
      why: The contract says what can be asked, and the operations are the same as before.
    - text: The address
      correct: true
      why: The address says where the endpoint is. How to talk to it and what to ask have not changed.
    - text: The binding
      why: The binding says how messages travel. It is still SOAP over HTTP, wherever the machine is.
    - text: The address and the service class
      why: A client never has the service class, so it has none to change.

- question: Which applications can host a service?
  options:
    - text: Only a web server, since something has to speak HTTP
      why: The host speaks HTTP itself. The calculator ran in a console program, with no web server.
    - text: Only a program that has no user interface of its own
      why: A desktop application can open a host and go on drawing its window. Chapter 7 builds one.
    - text: Only a program that is written to do nothing else
      why: A host is one object among the program's others, and takes calls while the program does its own work.
    - text: Any program that keeps running, whatever else it does
      correct: true
      why: A console program, a desktop application, a background process and a web server can each make a ServiceHost and open it.

- question: Another team wants to call your calculator. What do they need from you?
  options:
    - text: The contract, the binding and the address
      correct: true
      why: Those three are the endpoint, and they are the arguments of createChannel.
    - text: The contract and the Calculator class
      why: Services share contract, not class. The class runs in your host only, and they would not know where to send a call.
    - text: The address and a copy of your host.ts, to run beside their client
      why: That would start a second calculator on their machine. A client sends messages to your host.
    - text: The address alone
      why: It says where to send a message, but not how to send it or what it may ask.

- question: "`Add` in the service returns a plain number. Why does `client.Add({ a: 2, b: 3 })` return a promise?"
  options:
    - text: The client first has to download the service's code
      why: Code never travels. Only the parameters and the result do.
    - text: The contract marks Add as asynchronous
      why: A contract has no such mark. It describes messages, and each side waits for them in its own way.
    - text: The answer arrives later, in a message
      correct: true
      why: The request has to travel and the reply has to come back, and either can fail. The boundary is explicit.

- question: "A host has the base address `http://localhost:8000/Shop` and one endpoint, at `'orders'`. A client calls `http://localhost:8000/Shop`. What happens?"
  options:
    - text: The call works, since the host has only one endpoint
      why: The host does not guess. It looks for an endpoint at the address that was called.
    - text: The call fails, since no endpoint is at that address
      correct: true
      why: The endpoint is at http://localhost:8000/Shop/orders. The client gets an EndpointNotFoundException.
    - text: createChannel throws, before any call is made
      why: createChannel sends nothing, so it cannot know. The first call finds out.

- question: What did WCF offer that DCOM, .NET Remoting and ASMX did not?
  options:
    - text: Calls between programs on different machines
      why: All three did that, each for its own kind of caller.
    - text: Remote calls that are as fast and as certain as local ones
      why: Nothing can offer that, and the first tenet says not to pretend.
    - text: One way to write a service, however it is called
      correct: true
      why: The way that messages travel became a binding, which you can change without touching the service class.
    - text: Messages in XML
      why: ASMX web services already spoke SOAP.
