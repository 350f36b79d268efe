import { once } from 'node:events';
import { type AddressInfo, isIP, Server, type Socket } from 'node:net';
import { hostOf, portOf, withPort } from './addresses.ts';
import { listenError } from './network-errors.ts';

/** How long a closing port waits for its peers to hang up too. */
const LINGER_MILLISECONDS = 250;

/** One listener's share of a port. */
export interface PortLease<T> {
  readonly shared: T;
  /** The address asked for, with the real port. */
  readonly uri: URL;
  /** Gives the share up. The last one closes the port and its connections. */
  release(): Promise<void>;
}

/** The server of one port. */
export interface PortServer {
  readonly server: Server;
  readonly maxOpenConnections: number;
  /** The oldest of these connections that has neither a session nor a call being served. */
  findSpare(open: Iterable<Socket>): Socket | undefined;
}

/**
 * Keeps the set of a server's open connections. At the limit a new one takes the place of a spare one, so those who
 * connect and then dawdle cannot keep others out. If none is spare, the new one is closed.
 */
export function trackConnections(shared: PortServer): ReadonlySet<Socket> {
  const sockets = new Set<Socket>();
  shared.server.on('connection', (socket) => {
    if (sockets.size >= shared.maxOpenConnections) {
      const spare = shared.findSpare(sockets);
      if (!spare) return void socket.destroy();
      sockets.delete(spare.destroy());
    }
    sockets.add(socket.once('close', () => sockets.delete(socket)));
  });
  return sockets;
}

interface Port<T> {
  readonly shared: T;
  readonly sockets: ReadonlySet<Socket>;
  readonly listening: Promise<number>;
  users: number;
}

/** Lets the endpoints and hosts of a process listen on one port, which is open while any of them does. */
export class SharedPorts<T extends PortServer> {
  readonly #ports = new Map<string, Port<T>>();

  /** `create` makes the server, not yet listening, if the port is not open already. */
  async acquire(uri: URL, create: () => T): Promise<PortLease<T>> {
    const host = interfaceFor(uri);
    const port = this.#ports.get(`${host} ${portOf(uri)}`) ?? this.#open(host, portOf(uri), create());
    port.users++;
    let released: Promise<void> | undefined;
    const release = (): Promise<void> => {
      released ??= --port.users === 0 ? this.#close(port) : Promise.resolve();
      return released;
    };
    try {
      return { shared: port.shared, uri: withPort(uri, await port.listening), release };
    } catch (error) {
      await release();
      throw listenError(error as NodeJS.ErrnoException, uri);
    }
  }

  #open(host: string | undefined, number: number, shared: T): Port<T> {
    const { server } = shared;
    const sockets = trackConnections(shared);
    const listening = once(server.listen({ host, port: number }), 'listening').then(() => {
      // From here on an error is one connection that could not be accepted, which must not end the process.
      server.on('error', () => {});
      const actual = (server.address() as AddressInfo).port;
      this.#ports.set(`${host} ${actual}`, port);
      return actual;
    });
    const port: Port<T> = { shared, sockets, listening, users: 0 };
    if (number !== 0) this.#ports.set(`${host} ${number}`, port);
    return port;
  }

  /** Hangs up politely and waits for the peers to follow, so that none of them sends a call into a dead connection. */
  async #close(port: Port<T>): Promise<void> {
    for (const [key, other] of this.#ports) if (other === port) this.#ports.delete(key);
    const gone = [...port.sockets].map((socket) => new Promise((resolve) => socket.once('close', resolve).end()));
    const linger = setTimeout(() => {
      for (const socket of port.sockets) socket.destroy();
    }, LINGER_MILLISECONDS);
    // An HTTP server's own close() would cut its idle connections short.
    await Promise.all([...gone, new Promise((resolve) => Server.prototype.close.call(port.shared.server, resolve))]);
    port.shared.server.close(() => {});
    clearTimeout(linger);
  }
}

/** `localhost` means loopback only, an IP address means itself, and any other name means every interface. */
export function interfaceFor(uri: URL): string | undefined {
  const host = hostOf(uri);
  if (host === 'localhost') return '127.0.0.1';
  return isIP(host) ? host : undefined;
}
