- question: A service on basicHttpBinding has the default instancing, and keeps its orders in an instance field. A client adds an order, then lists the orders on the same channel. What does it get?
  options:
    - text: The order, since both calls used one channel
      why: basicHttpBinding has no session, so nothing ties the second call to the first.
    - text: The order, until the host is restarted
      why: That would be so with a single instance or a static field. This field ended with the first call.
    - text: An empty list, since the second call met a new instance
      correct: true
      why: Each call gets a new instance, and with it a new, empty field.
    - text: A fault, since the instance has been disposed
      why: The host makes another instance, and the call succeeds. That is why the mistake is easy to miss.

- question: Products 1, 2 and 3 exist, and someone removes product 3. The sample gives the next product the id 3. Why would 4 be safer?
  options:
    - text: A client may still hold the id 3, and would reach the wrong product with it
      correct: true
      why: Clients keep copies for as long as they like. An old id should find nothing, rather than something else.
    - text: The serializer refuses an id that it has already sent
      why: To the serializer an id is an int like any other.
    - text: An id is the product's position in the list, and positions do not change
      why: Positions change at every removal, which is why they make bad ids.

- question: A store keeps its records in memory, and writes them to a file when the host closes. What is wrong with that?
  options:
    - text: Clients cannot see each other's changes until the file has been written
      why: They all read the one store in memory, so they see them at once.
    - text: The file cannot hold decimals and dates exactly
      why: As text it can, just as a message does.
    - text: Nothing, provided that the host is closed with await using
      why: No code runs when a process is killed or the power fails, not even clean-up code.
    - text: A crash loses changes that clients were told had been made
      correct: true
      why: A reply promises that the change has happened, so the save must come before it.

- question: "`FindGuest` takes a `string`, and pastes it between quotes in its SQL. What makes it safe?"
  options:
    - text: It is safe already, since the message escapes special characters
      why: That escaping is XML's, and is undone before your method gets the string.
    - text: Passing the name as a parameter, apart from the statement
      correct: true
      why: A parameter travels apart from the statement, so it is never read as SQL.
    - text: Having the client refuse names with an apostrophe
      why: Anyone can write another client, and Ms O'Brien would like a room too.

- question: Why does the customers service have `GetCustomerLookups` as well as `GetCustomers`?
  options:
    - text: An operation cannot return a list of records that have nullable members
      why: It can, and GetCustomers does.
    - text: A lookup stays linked to its row, and changes when the row does
      why: Everything that crosses the wire is a copy, lookups too.
    - text: A list to pick from needs only ids and names
      correct: true
      why: The reply is far smaller, and nobody's income travels to a screen that does not show it.
    - text: The database needs a second table to search by name
      why: Both operations read the same table. A contract need not mirror the tables.
