- question: What is a .svc file?
  options:
    - text: The service's description, from which clients generate their proxies
      why: That is the WSDL. You fetch it at the .svc file's address, but the running service writes it.
    - text: A directive that tells a web server which class to host
      correct: true
      why: It names the service class, and its own URL becomes that service's base address.
    - text: The list of a service's endpoints, bindings and behaviors
      why: Those are in Web.config.
    - text: The compiled service, packed for copying to a server
      why: It is a line of text. The code is in other files of the site.

- question: 'A site at `http://shop:8000/` has `Orders.svc` in its folder `api`, and an endpoint with `address="ws"`. What address does a client use?'
  options:
    - text: http://shop:8000/ws
      why: A relative address is added to the service's base address, not to the site's.
    - text: http://shop:8000/api/ws
      why: The base address includes the file's name. One folder may hold several services.
    - text: Whatever the baseAddresses element of Web.config says, with /ws after it
      why: A site ignores that element. The server and the file's place decide the base address.
    - text: http://shop:8000/api/Orders.svc/ws
      correct: true
      why: The URL of the .svc file is the base address, and the endpoint's address is added to it.

- question: A service under IIS keeps shopping baskets in a single instance. They are all empty each morning, and no error is logged. Why?
  options:
    - text: The server stopped or recycled the service overnight
      correct: true
      why: IIS does both as routine. The next request activates a fresh service, whose memory is empty.
    - text: IIS ignores the instancing mode, and makes an instance for each call
      why: The mode is honoured, or the baskets would not last through the day either.
    - text: The clients' sessions timed out, which disposed the instance
      why: A single instance belongs to the host, and outlives every session.

- question: A service must read a sensor every second from the moment the machine boots, and give its latest readings to callers. Where do you host it?
  options:
    - text: In a site, as a single instance
      why: It would read nothing until the first request, and lose its readings at each recycle.
    - text: In IIS with WAS, on net.tcp
      why: WAS adds transports. The service still waits for a message to activate it.
    - text: In a daemon or Windows service
      correct: true
      why: The system starts it at boot and leaves it running, whether or not anyone calls.
    - text: In a console program that an administrator starts
      why: It would not start at boot, and would end when that person logged out.

- question: You deploy the customers site to the live server. Calls succeed, but the service has no customers. What do you look at first?
  options:
    - text: The class that the .svc file names
      why: With a wrong name the service could not start, and calls would fail.
    - text: The connection string in Web.config
      correct: true
      why: It may still name the developer's file. The service makes that file anew, empty, and works.
    - text: The binding in the client's App.config
      why: With a wrong binding no call would succeed.
    - text: Whether the site has been recycled since the deployment
      why: A recycle empties memory, and these customers are in a database.
