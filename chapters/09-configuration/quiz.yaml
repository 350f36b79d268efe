- question: What do you gain by putting endpoints in a config file, and not in code?
  options:
    - text: Mistakes in them are found before the program runs
      why: It is the other way round. The compiler checks code, and never reads the file.
    - text: They can change without a new release
      correct: true
      why: Whoever runs the service edits the file and restarts the host. The price is that no compiler checks its names.
    - text: Clients follow by themselves when an address changes
      why: A client never sees the host's file. It has its own, which must be changed too.
    - text: The host takes up each change while it runs
      why: A host reads its file once, when it is made.

- question: Which of these belongs in code, and has no place in the config file?
  options:
    - text: The port that the service listens on
      why: That differs from one machine to the next, which is what the file is for.
    - text: Whether faults carry the details of an exception
      why: You want that on a laptop and never on a live server, with the same code on both.
    - text: The size of the largest request
      why: It is an option of a binding, which those who run the service may need to tune.
    - text: Whether each session gets its own instance
      correct: true
      why: The class is written for one instancing mode, and would give wrong answers under another.

- question: 'A file has `<binding name="Big" maxReceivedMessageSize="900000"/>` under `<basicHttpBinding>`. Its one endpoint has `binding="basicHttpBinding"`, an address and a contract. How much does it accept?'
  options:
    - text: 65,536 bytes, as the endpoint keeps the binding's defaults
      correct: true
      why: Nothing refers to Big. The endpoint needs bindingConfiguration="Big", or the binding must lose its name.
    - text: 900,000 bytes, as Big is the only binding of that kind
      why: Being the only one does not make it the default. Having no name does.
    - text: Nothing, as the host refuses a binding that is not used
      why: An unused binding is valid. That is why this mistake is so common.

- question: 'You rename the class `Service1` to `Orders`, and leave `<service name="Shop.Service1">`. The code gives the host an http base address. What happens in WCF?'
  options:
    - text: The program no longer compiles
      why: The name is a string in an XML file, which the compiler does not read.
    - text: The endpoints work, since the name is only a label
      why: The name is how a host finds its own <service> among those in the file.
    - text: The host opens with default endpoints
      correct: true
      why: No <service> matches, so the host has no endpoints and makes default ones. Clients of the configured addresses then fail.
    - text: The host throws, since there is no class called Service1
      why: A host looks for its own class in the file. It does not look for the file's classes in the program.

- question: "A client's file has two endpoints for `IOrders`, named `Test` and `Live`. What does `createChannel(IOrders, config)` do?"
  options:
    - text: It uses the first
      why: Then the order of two lines would decide whether your orders are real. It does not guess.
    - text: It throws, and asks for a name
      correct: true
      why: The name may be left out only when exactly one endpoint has the contract.
    - text: It tries Test, then Live if that fails
      why: Endpoints are choices, and not fallbacks for each other.

- question: A real file hosts a contract that requires a session on a plain `wsHttpBinding`. Why is it refused here?
  options:
    - text: Sessions need a connection that stays open, and HTTP has none
      why: The awards service has sessions over HTTP, through a reliable session.
    - text: The file is wrong, and WCF would refuse it too
      why: WCF accepts it, because it secures this binding by default.
    - text: A session cannot be asked for in a config file
      why: It can, with <reliableSession enabled="true"/>, and that is the cure.
    - text: Its session came from security, which is off here
      correct: true
      why: In WCF, logging in starts the session. Here only a <security> element asks for security, so the binding needs a reliable session.
