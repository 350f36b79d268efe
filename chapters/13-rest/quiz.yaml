- question: A SOAP service has clients in production. You add `webGet` to its operations, and a webHttpBinding endpoint to its host. What must those clients do?
  options:
    - text: Generate their proxies again, since the WSDL has a new port
      why: WSDL describes SOAP only. The web endpoint is not in it, and the old ports are as they were.
    - text: Nothing, since their endpoint ignores webGet
      correct: true
      why: SOAP endpoints take no notice of webGet. The same class now answers at one more endpoint.
    - text: Send those operations as GET from now on
      why: webGet applies at the web endpoint only. A SOAP call is still a POST with an envelope.

- question: "`GetOrder` has the parameter `id: int` and the template `Orders/{id}`. What happens?"
  options:
    - text: It works, and `Orders/abc` is answered with 400
      why: That is how a query variable behaves, as in Orders?id={id}. The path has a stricter rule.
    - text: It works, and `Orders/abc` is answered with 404
      why: A template matches by shape, not by type. And with this one, no request is ever answered.
    - text: The method gets a string, although its type says number
      why: Static types never lie here. The runtime refuses the contract instead.
    - text: The host does not open, since the parameter is no string
      correct: true
      why: A path variable must be a string. Convert it in the service, or move it to the query.

- question: Why is `webGet` with the template `Orders/{id}/cancel` a bad idea?
  options:
    - text: A browser or a crawler may fetch the URL unasked, and cancel the order
      correct: true
      why: GET promises to change nothing, so any program feels free to send it, repeat it or answer it from a cache.
    - text: A template cannot have a fixed word after a variable
      why: It can. Fixed words and variables mix freely.
    - text: An operation that answers GET has to return a value, and cancelling has none
      why: It may return nothing, and the response is then empty. The trouble is what it does.
    - text: It cannot refuse, since only webInvoke can set a status
      why: Both kinds of operation can throw a WebFaultException or set a status.

- question: A bug makes an operation throw a `TypeError`. What does a web caller see?
  options:
    - text: 500, with a SOAP fault as the body
      why: That is what a SOAP endpoint sends. A web endpoint has no envelope to put a fault in.
    - text: 500, with the error's message as JSON
      why: Many web frameworks do that, but WCF neither says 500 nor gives the message away.
    - text: 400, with a page that does not give the error
      correct: true
      why: All but a WebFaultException becomes a 400. So a 400 from WCF does not prove that the request was wrong.
    - text: 200, with null as the body
      why: The operation did not finish, and the status says so.

- question: "`Transfer` takes `from`, `to` and `amount` in the body of a POST. What does it need?"
  options:
    - text: "`requestFormat: 'json'`, since XML can hold only one value"
      why: The format is not the limit. A bare body holds one value in either.
    - text: A wrapped request, or one data contract that holds all three
      correct: true
      why: A bare body is one value with no name. Wrapping gives each parameter its name, and so does a record.
    - text: "`method: 'PUT'`, since POST takes one parameter"
      why: The method says what the call means. It has no say in the shape of the body.
    - text: Nothing more, since the three are sent as an array
      why: The runtime does not invent a shape. The host refuses to open.

- question: "An operation has a plain `webGet()`, at an endpoint with default settings. A caller sends `Accept: application/json`. What comes back?"
  options:
    - text: XML
      correct: true
      why: XML is the default, and Accept counts only once automatic format selection is on.
    - text: JSON
      why: It would be, with automaticFormatSelectionEnabled or responseFormat. Neither is set.
    - text: A SOAP envelope
      why: A web endpoint never sends an envelope. Its XML is the bare value.
    - text: An error, since the formats do not agree
      why: The header is ignored, not refused.
