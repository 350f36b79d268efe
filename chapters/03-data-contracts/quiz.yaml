- question: An operation is to take an `Order`, a type of your own. Which contract does `Order` need?
  options:
    - text: A service contract
      why: A service contract lists operations. It mentions Order, but does not describe it.
    - text: A data contract
      correct: true
      why: It names the members that travel, and their types. In C# that is [DataContract] and [DataMember].
    - text: An operation contract
      why: That describes one call, with its parameters and result. Their types need descriptions of their own.
    - text: None, if both sides have a TypeScript interface for it
      why: An interface is erased before the program runs, and the other side may not be TypeScript.

- question: A service returns an object with a `PasswordHash` property, which its data contract does not list. What happens?
  options:
    - text: The call works, and the property is left out of the message
      correct: true
      why: The serializer writes the contract's members and nothing else. A member that you forget is lost just as quietly.
    - text: The property is sent, and the client skips it
      why: A client does skip unknown elements, but this one is never written. Check with a trace.
    - text: The call fails with a SerializationException
      why: Extra properties are no error. A value that does not fit a listed member is.

- question: "A member is declared `Age: nullable(int)`, and a message has no `Age` element. What does the service get?"
  options:
    - text: "0"
      why: That is the empty value of a plain int, which is why a plain int cannot tell "not sent" from zero.
    - text: "`undefined`"
      why: The type says number or null, and the runtime keeps to it.
    - text: Nothing, since the message is refused
      why: "Only a member with isRequired: true must be present."
    - text: "`null`"
      correct: true
      why: A missing member gets its type's empty value, and for a nullable type that is null.

- question: Old clients send you a `Customer`, and cannot be upgraded. Which change keeps them working?
  options:
    - text: Adding a member that is required, but nullable
      why: Required means that the element must be there, even if it is nil. Old clients do not send it.
    - text: Moving the data contract to a namespace that ends in /v2
      why: The members are in that namespace, so none of the old elements would match any more.
    - text: Adding an optional member, with an order after the old ones
      correct: true
      why: Old messages lack it, so it gets its empty value.
    - text: Correcting the spelling of a member's name on the wire
      why: The old element would be skipped, and the value lost without an error.

- question: "`Circle` has the base `Shape`. Why must it be a known type, to travel where a `Shape` is expected?"
  options:
    - text: Otherwise it would be sent as a Shape, without its radius
      why: Nothing is dropped. The call fails, with an error that names the type.
    - text: The reader builds only types that the contract lists
      correct: true
      why: The message just names a type. The list tells the reader what the name means, and stops a sender from choosing any type it likes.
    - text: The list makes Circle inherit the members of Shape
      why: The base option does that. The list says which derived types may turn up.

- question: Two orders in one list share one customer object. With no special options, what does the receiver get?
  options:
    - text: One customer, shared by both orders
      why: "That takes isReference: true on the customer's data contract."
    - text: An error, since an object may be written only once
      why: Only a cycle is an error. Sharing is not a cycle.
    - text: Two equal customers, since each order is written in full
      correct: true
      why: XML is a tree, so the customer is written inside each order, and read as two objects.
