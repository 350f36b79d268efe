- question: A request has reached the right endpoint. What does the host use to choose the operation?
  options:
    - text: The last part of the address
      why: The address chose the endpoint. All the endpoint's operations share it.
    - text: The name of the wrapper element in the body
      why: The wrapper has the operation's name, but the host reads the body only after it has chosen.
    - text: The action, which is sent with the request
      correct: true
      why: On basicHttpBinding it travels in the SOAPAction header. An unknown one gives ActionNotSupportedException.
    - text: The number and the types of the parameters
      why: That is how C# picks among methods of one name. SOAP has no such thing, so each operation needs a name of its own.

- question: 'Which of these is the same as `<a xmlns="urn:x"><b/></a>`?'
  options:
    - text: '`<p:a xmlns:p="urn:x"><p:b/></p:a>`'
      correct: true
      why: Both elements are in urn:x. Whether a prefix says so makes no difference.
    - text: '`<p:a xmlns:p="urn:x"><b/></p:a>`'
      why: A prefix counts only where it is written, so this b is in no namespace.
    - text: '`<a xmlns="urn:X"><b/></a>`'
      why: Namespaces are compared letter for letter, and X is not x.
    - text: "`<a><b/></a>`"
      why: The local names match, but these elements are in no namespace.

- question: "A service renames its parameter `quantity: int` to `count`. An old client orders 3. What happens?"
  options:
    - text: The client gets an ActionNotSupportedException
      why: The action has no parameter names in it, so it still matches.
    - text: The service gets 3, since it is still the first parameter
      why: Parameters are found by name. Their place does not identify them.
    - text: The service refuses the message, since an element is missing
      why: That would be kinder, but a parameter may always be left out.
    - text: The service gets 0, and nobody sees an error
      correct: true
      why: The unknown element is skipped, and the missing parameter gets its empty value.

- question: "A contract has the namespace `http://example.org/shop/`, and that web site shuts down. What happens to calls?"
  options:
    - text: They fail, since messages are sent there
      why: Messages go to the endpoint's address. The namespace is not a place.
    - text: They go on working, since nothing is fetched from there
      correct: true
      why: A namespace is only a unique name. It is compared, and never fetched.
    - text: They work until the host restarts and cannot load the contract
      why: The contract is in your code. Nothing is loaded from the namespace.

- question: Which change is safe for clients that are already deployed?
  options:
    - text: Replacing tempuri.org with your company's namespace
      why: It is part of every action and element name. Choose it before you have clients.
    - text: Renaming the service class
      correct: true
      why: The class's name is in no message. Clients know only the contract.
    - text: Correcting a spelling mistake in the contract's name
      why: The contract's name is part of every action, mistake and all.
    - text: Giving an operation a shorter action
      why: Old clients go on sending the long one, which then matches nothing.
