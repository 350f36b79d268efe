- question: Why does the animation give its host an instance of AppControlService, and not the class?
  options:
    - text: A host at a net.tcp address cannot make instances by itself
      why: It can, on any binding. The binding has no say in who makes the instance.
    - text: An instance answers faster, since nothing is made for each call
      why: The class could be marked single too, and then the host would make only one.
    - text: The service needs the star that is on the screen
      correct: true
      why: A host calls new with no arguments. The application has the star, so it makes the instance and passes the star in.
    - text: Clients must share the class in order to call it
      why: Clients share only the contract, and cannot tell how the service was made.

- question: open() fails because another program has the port. That program then ends. How do you start listening?
  options:
    - text: Make a new host, and open that
      correct: true
      why: A failed open leaves the host faulted, and its states only move forwards.
    - text: Call open() again on the same host
      why: That throws a CommunicationObjectFaultedException, although the port is free now.
    - text: Call abort() on the host, and then open()
      why: Aborting moves the host to closed, and a closed host cannot be opened either.
    - text: Wait, as the host keeps trying for its openTimeout
      why: The host does not try again. open() has already failed.

- question: SetRadius is changed to await the five seconds of its animation. Two clients call it at the same moment. What happens?
  options:
    - text: The picture freezes for five seconds, and then jumps to the end
      why: An await lets the thread draw. Only a loop that never awaits would freeze the picture.
    - text: The second call gets a fault, because the instance is busy
      why: A busy instance makes a call wait its turn. It does not refuse it.
    - text: Each client gets its own instance, and both return in five seconds
      why: A host that was given an instance has no other.
    - text: The second client waits ten seconds for its reply
      correct: true
      why: The one instance takes one call at a time, so the second call starts only when the first has ended.

- question: A till's service writes each sale to a file. The user quits the till. Which order loses no sale that is in flight?
  options:
    - text: Close the file, then await host.close()
      why: The calls in flight are allowed to finish, and find the file closed.
    - text: Await host.close(), then close the file
      correct: true
      why: When close() has resolved, no call is running and none can start, so nothing needs the file.
    - text: Call host.abort(), then close the file
      why: abort() does not wait. The callers lose their replies, and their operations may still be running.
    - text: Start both together, with Promise.all
      why: The file may then close while the host is still waiting for a call that needs it.

- question: An operation of a self-hosted service throws an ordinary error. What state is the host in afterwards?
  options:
    - text: faulted, until the application aborts it
      why: It is the caller's channel that faults, if it has a session. Other clients carry on.
    - text: opened, and serving its other clients
      correct: true
      why: The error becomes a fault for that one caller. The host and the application go on.
    - text: closed, along with the application
      why: The host catches what an operation throws. Only work that the operation left running can fail unhandled.
