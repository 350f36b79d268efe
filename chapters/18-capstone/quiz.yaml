- question: '"A Java till adds items one by one, and then pays." The till speaks only SOAP 1.1. Where does the basket go?'
  options:
    - text: In a field of a perSession class
      why: basicHttpBinding has no sessions, so each call would get a new instance and an empty basket.
    - text: In a field of a single instance, as one list of items
      why: It would last, but every till would be filling the same basket.
    - text: In a shared store, under an id that the till sends with each call
      correct: true
      why: The id carries the conversation, so it needs no session and works on any binding.

- question: '"Screens in our shops must show a new price at once. Only HTTP gets out of a shop, and nothing gets in." Which binding?'
  options:
    - text: netHttpBinding
      correct: true
      why: The screen opens a WebSocket over HTTP, and callbacks come back down that connection.
    - text: wsDualHttpBinding
      why: Its callbacks are new requests to a port on the client, and nothing gets in.
    - text: netTcpBinding
      why: It has callbacks, but its connection is not HTTP, so it would not get out.
    - text: basicHttpBinding, with one-way operations
      why: One-way still goes from the client to the service. This binding has no way back.

- question: Two service classes share one plain object. Its book method tests a seat, awaits a payment, and then takes the seat. Both classes have concurrencyMode 'single'. Can a seat be sold twice?
  options:
    - text: No, because JavaScript runs one thing at a time
      why: Only between awaits. Another call can pass the same test while the first waits for its payment.
    - text: Yes, because calls to two instances can overlap
      correct: true
      why: The mode keeps calls apart within one instance. Calls to two instances can both be inside the shared object.
    - text: No, because that mode lets a host run one call at a time
      why: It lets an instance run one call at a time, and here there are at least two instances.

- question: '"If the app hears nothing after Pay, it sends Pay again." What does that sentence ask of your design?'
  options:
    - text: Make Pay one-way, so that the app has no reply to miss
      why: The app would then never learn whether the payment was made.
    - text: A longer sendTimeout on the app's binding
      why: That makes repeats rarer, but a reply can still be lost after the money is taken.
    - text: A declared fault that tells the app about the timeout
      why: A fault is a reply, and it is the reply that did not arrive.
    - text: An id on each payment, which the service remembers
      correct: true
      why: The service can then tell a repeat from a new payment, and give the first answer again.

- question: '"A teacher may change the marks of their own classes only." Where is "their own" enforced?'
  options:
    - text: In the validator
      why: It sees a name and a password, and not which class the call is about.
    - text: In the operation, against context.identity
      correct: true
      why: The rule needs both the proven caller and the data, and only the operation has both.
    - text: In the roles of serviceAuthorization
      why: Those can keep the operation to teachers, but would let any teacher change any class.
    - text: In the operation, against a teacher parameter
      why: A caller can write any name in a parameter.

- question: A public web page needs to list rooms. The staff's contract has ListRooms and CancelBooking. What do you publish for the page?
  options:
    - text: The staff's contract, with a URI template on ListRooms only
      why: An operation without a template is still served, as a POST to its name.
    - text: The staff's contract, with the help page turned off
      why: That hides the list of operations, and every one of them can still be called.
    - text: A second contract, which has ListRooms and nothing else
      correct: true
      why: An endpoint offers all of its contract, so what the public must not call stays out of it.
