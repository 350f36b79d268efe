- question: A call fails with a SecurityNegotiationException, because the certificate is not trusted. What has the service seen of the password?
  options:
    - text: All of it, but the validator was not asked
      why: The password is part of the request, and no request is sent until the certificate has passed.
    - text: A hash of it
      why: A client sends no hash. Hashing is how the service stores passwords.
    - text: Nothing, since no request was sent
      correct: true
      why: The client checks the certificate first and hangs up. That is what keeps a password from an impostor.
    - text: Only the user name that goes with it
      why: The name travels with the password, in the request that was never sent.

- question: A partner's client must call your service, which has a self-signed certificate. What do you send them?
  options:
    - text: The certificate, without its private key
      correct: true
      why: It is public, and it is all that a client needs to recognise the service.
    - text: The certificate and its private key
      why: Whoever has the key can pose as your service. It never leaves the host.
    - text: The private key alone, over a safe channel
      why: A client has no use for the key. It needs the certificate that it is to trust.
    - text: Nothing, since the service shows its certificate to every caller
      why: So does an impostor. The client must know beforehand which certificate is the right one.

- question: "An endpoint has the mode `transport` and the credential type `none`. Who can call it?"
  options:
    - text: Only callers whom the validator accepts
      why: The validator is asked only on an endpoint that wants a password.
    - text: Only callers to whom you have given the certificate
      why: The service shows its certificate to everyone, and a caller may choose to trust it. It is no password.
    - text: Nobody, until serviceAuthorization names them
      why: An operation that serviceAuthorization does not name is open.
    - text: Anyone who can reach it, with no name or password
      correct: true
      why: TLS proves the service and hides the messages. It says nothing of the caller, whose identity is null.

- question: Orders pass through another company's gateway, which ends one TLS connection and starts the next. What would keep the gateway from reading them?
  options:
    - text: The mode transportWithMessageCredential
      why: That puts the password in the message. TLS is still all that encrypts, so the gateway reads the password too.
    - text: Message security, at the level EncryptAndSign
      correct: true
      why: The XML itself is encrypted for the service, so it stays sealed between the two connections.
    - text: Message security, at the level Sign
      why: A signature shows whether a message was changed. It leaves it readable.
    - text: A certificate from a real authority on each of the connections
      why: That proves who the gateway is. It still decrypts all that it receives.

- question: A caller gets a SecurityAccessDeniedException. What do you look at?
  options:
    - text: Their password
      why: A wrong one gives a MessageSecurityException. This caller got past the validator, or was never asked.
    - text: Their roles, and the operation's
      correct: true
      why: Trust and authentication have passed. The caller may not call this operation.
    - text: The host name in the certificate
      why: A wrong name stops the client before it sends, with a SecurityNegotiationException.
    - text: Whether the two bindings have the same mode
      why: With different modes the call fails earlier, before anyone asks what the caller may do.
