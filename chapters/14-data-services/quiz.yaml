- question: A data service opens without an error, and every entity set answers 404. What is the likeliest cause?
  options:
    - text: The tables have no rows yet
      why: An empty set is a 200 with an empty list. Only a key that matches nothing is a 404.
    - text: No access rule has been set
      correct: true
      why: Nothing is visible until a rule grants it, and a set without rights looks like one that does not exist.
    - text: The class has no operation for the sets
      why: A data service needs no operations. The host answers from the schema.
    - text: Metadata has not been switched on
      why: That is a switch of SOAP services. A data service always has $metadata, and reads do not depend on it.

- question: Which path gives the orders of the customer ALFKI?
  options:
    - text: Customers/ALFKI/Orders
      why: A key stands in brackets after its set, and is no step of its own.
    - text: Orders('ALFKI')
      why: The brackets hold the key of the set before them, and an order's key is its number.
    - text: Customers(ALFKI)/Orders
      why: This key is a text, so it needs single quotes.
    - text: Customers('ALFKI')/Orders
      correct: true
      why: The key picks one customer, and the navigation property leads from there to the orders.

- question: "Of 200 products, 45 cost more than 20. What does `Products?$top=10&$skip=40&$filter=UnitPrice gt 20&$inlinecount=allpages` give?"
  options:
    - text: 5 products, and the count 45
      correct: true
      why: The filter comes first, wherever it is written, and is what is counted. Skipping 40 of 45 leaves 5.
    - text: 5 products, and the count 5
      why: The count is of all pages, so that a client can tell how many pages there are.
    - text: 10 products, and the count 200
      why: Both the page and the count are taken from what passed the filter.
    - text: No products, and the count 45
      why: That would be so if the options ran from left to right. $skip always comes before $top.

- question: 'A client sends `PUT Products(4)` with the body `{ "ProductName": "Rose jelly" }`. What becomes of the product''s price?'
  options:
    - text: It stays, since the body does not mention it
      why: That is what MERGE does.
    - text: It stays, since the service refuses a PUT that lacks a property
      why: It refuses only if the property can be neither null nor a default. A price may be null.
    - text: It is lost, since the body takes the place of the whole product
      correct: true
      why: PUT replaces the entity. What the body leaves out goes back to its default, which here is null.

- question: "Orders has `allRead`, and Employees has no rule. What does `Orders?$filter=Employee/Salary gt 40000` give?"
  options:
    - text: The matching orders, since no employee is sent
      why: Then a caller could find any salary by trying numbers. A rule that guards only replies guards nothing.
    - text: An error, since an order has no property Employee
      correct: true
      why: A navigation property to a hidden set is hidden with it, in paths, filters, ordering and $metadata.
    - text: Every order, since that part of the filter is ignored
      why: A service that ignored part of a question would give a wrong answer without a word.
    - text: No orders, since the salary reads as null
      why: The query is refused before the database is asked.

- question: Which of these suits a service with operations better than a data service?
  options:
    - text: A catalogue that visitors search, sort and page through
      why: Those are query options. With operations you would write each combination yourself.
    - text: Sales figures that analysts load into their own spreadsheets
      why: You cannot know their questions beforehand, which is where a data service is at its best.
    - text: A transfer of money between two accounts
      correct: true
      why: Two rows must change together, and only if a rule allows it. A caller who may write a balance can write any balance.
    - text: A list of branches that an app shows with their opening hours
      why: That is one read with $expand, under a rule that grants nothing else.
