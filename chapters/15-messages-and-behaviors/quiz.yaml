- question: A request has a header marked mustUnderstand. It is in no contract, and the operation's first line reads it from `context.request`. What happens?
  options:
    - text: The call works, since the header is read before the reply
      why: The check comes before the operation, so that line never runs.
    - text: The call is refused, and the operation never runs
      correct: true
      why: Only the binding, a message contract or a message inspector can understand a header in time.
    - text: The operation runs, and then its reply is replaced by a fault
      why: That would defeat the mark, which promises that nothing is done with a message that was half understood.

- question: Which service gains most from MTOM?
  options:
    - text: One that returns lists of 10,000 customers
      why: Records are elements and text. MTOM moves only byte values out of the XML.
    - text: One that takes a 32-byte hash, thousands of times a second
      why: Values under 768 bytes stay in the XML, so each message would only grow by MTOM's packaging.
    - text: One that takes scanned pages over netTcpBinding
      why: The binary encoding already sends bytes as they are.
    - text: One that takes scanned pages from Java clients
      correct: true
      why: Large byte values lose base64's extra third, and Java toolkits speak MTOM but not WCF's binary encoding.

- question: An inspector notes each request's ticket in a variable at the top of its file, and writes that on the reply. When does it go wrong?
  options:
    - text: When two calls overlap
      correct: true
      why: The second request overwrites the variable before the first reply is sent. call.state belongs to one call.
    - text: When the service makes an instance for each call
      why: The inspector is not part of the instance, and lives as long as the host. Calls made one after another work.
    - text: When the reply is a fault
      why: beforeSendReply sees faults too, and can write the header on them.

- question: No operation of a service may be given a negative amount. Which behavior suits that rule?
  options:
    - text: A message inspector, in afterReceiveRequest
      why: It could, but it would have to find the amounts in the XML and parse them itself.
    - text: An error handler, in provideFault
      why: It hears only of errors that were thrown. It cannot stop a call that is going well.
    - text: A parameter inspector, in beforeCall
      correct: true
      why: It gets the arguments as values, and a fault that it throws keeps the operation from running.

- question: A service's log shows `<Password>********</Password>` for a basicHttpBinding call. What can someone who watches the network read?
  options:
    - text: Eight asterisks, as in the log
      why: Then the service would have got asterisks too. The log masks a copy.
    - text: The password itself, as the client sent it
      correct: true
      why: Logging changes nothing that travels. Only the binding's security can protect the message.
    - text: The password's length, and nothing more
      why: The message is plain text over HTTP. It is the log that hides everything, the length included.

- question: An operation throws a TypeError. Both the service and its client have call counters. What do they show?
  options:
    - text: One failed call on each side
      why: The client never sees the TypeError. It gets a fault that speaks of an internal error.
    - text: One faulted call on each side
      why: On the service the call ended with an error that is no fault, which is what failed means.
    - text: Faulted on the service, and failed on the client
      why: It is the other way round. The fault is what travels.
    - text: Failed on the service, and faulted on the client
      correct: true
      why: So a service's failed figure counts its bugs and outages, apart from the faults that it meant to send.
