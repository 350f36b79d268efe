- question: A class with no behavior adds 1 to a field and returns it. Its contract has no sessionMode. On basicHttpBinding, what does one channel get from three calls?
  options:
    - text: 1, 2, 3
      why: That needs the calls to share an instance. The default does so within a session, and this binding has none.
    - text: 1, 1, 1
      correct: true
      why: Without a session, perSession acts as perCall, so each call meets a new field.
    - text: An error, because the host does not open
      why: It would refuse only if the contract said that a session is required. The default allows any binding.
    - text: It depends on what other clients have done
      why: Clients share an instance only when the instancing mode is single.

- question: One program makes two channels to the awards service. It sets the pass mark to 70 on the first. What is the mark on the second?
  options:
    - text: 70, because both belong to one program
      why: A session belongs to a channel. The host neither knows nor cares that two come from one program.
    - text: 70, until the first channel closes
      why: The second channel never sees the first one's instance, open or closed.
    - text: There is none, so GetAwardedPeople fails
      why: Both operations are initiating, so either may come first.
    - text: 0, because that channel has an instance of its own
      correct: true
      why: The second channel is a session of its own, with a new instance whose field starts at 0.

- question: A .NET client calls the awards service's TCP endpoint with new NetTcpBinding(), and fails. Why?
  options:
    - text: Its binding is secured by default, and the endpoint is not
      correct: true
      why: The client tries to start Windows security, which the endpoint does not offer. It needs SecurityMode.None.
    - text: It has not turned on a reliable session, which the contract requires
      why: The contract requires a session of any kind, and on TCP the connection is one.
    - text: It has not asked for the binary encoding
      why: NetTcpBinding is always binary, in .NET as here.

- question: On netTcpBinding, an operation throws a TypeError. What should the client do before its next call?
  options:
    - text: Nothing, as long as it caught the fault
      why: That holds on basicHttpBinding. Here the error has ended the session, and the channel is faulted.
    - text: Call open() on the channel
      why: A channel opens once. From faulted, the only way on is to closed.
    - text: Abort the channel and make a new one
      correct: true
      why: And since that is a new session, it must repeat whatever the old instance had been told.
    - text: Wait until the receiveTimeout has passed, and try the channel again
      why: No amount of waiting mends a faulted channel.

- question: A service should drop clients that have made no call for two minutes. What do you set?
  options:
    - text: sendTimeout, on the client's binding
      why: That limits one call. An idle client has no call under way.
    - text: receiveTimeout, on the host's binding
      correct: true
      why: It is how long the host keeps a session in which nothing happens. The instance is then disposed.
    - text: receiveTimeout, on the client's binding
      why: The session's instance lives in the host, so the host's binding decides how long to keep it.
    - text: isTerminating, on the last operation
      why: That ends a session when the operation is called, and an idle client calls nothing.

- question: A service has a single instance and the default concurrency mode. One client's call is awaiting a slow database. What happens to another client's call?
  options:
    - text: It waits until the first has finished
      correct: true
      why: By default an instance runs one call at a time, awaits included.
    - text: It runs during the first call's await
      why: Plain JavaScript would let it, and so does the mode multiple. By default the host holds it back.
    - text: It is given a second instance for the time being
      why: Single means one instance, however busy it is.
    - text: It is refused with a fault
      why: It is queued. It fails only if the wait outlasts its own sendTimeout.
