import { type AddressInfo, Server, Socket } from 'node:net';
import { canonicalHost, isLocal, isWildcard, systemError } from './addresses.ts';
import { readArguments, type SocketOptions } from './arguments.ts';

/** Where code believes that it listens or connects: a host and a port, or a pipe's path. */
type Declared = { readonly host: string; readonly port: number } | string;

const { listen, close, address } = Server.prototype;
const { connect } = Socket.prototype;
const servers = new Map<Server, Declared>();
const connections = new Map<Socket, Server>();

/** Port 0 gets the next of these, so that a trace is the same on every run. */
let nextFreePort = 49152;

function declaredBy({ path, host, port }: SocketOptions, defaultHost: string): Declared {
  return path || { host: canonicalHost(host || defaultHost), port: Number(port ?? 0) };
}

function serversAt(wanted: Declared, matchesHost: (host: string) => boolean): Server[] {
  const matches = (held: Declared): boolean =>
    typeof held === 'string' || typeof wanted === 'string'
      ? held === wanted
      : held.port === wanted.port && matchesHost(held.host);
  return [...servers].filter(([, held]) => matches(held)).map(([server]) => server);
}

function rivalOf(wanted: Declared): Server | undefined {
  const host = typeof wanted === 'string' ? '' : wanted.host;
  return serversAt(wanted, (held) => held === host || isWildcard(held) || isWildcard(host))[0];
}

function serverFor(wanted: Declared): Server | undefined {
  const host = typeof wanted === 'string' ? '' : wanted.host;
  return rivalOf(wanted) ?? serversAt(wanted, (held) => isLocal(held) && isLocal(host))[0];
}

function refusal(wanted: Declared): Error {
  if (typeof wanted === 'string') return systemError('connect', 'ENOENT', wanted);
  if (!isLocal(wanted.host)) return systemError('getaddrinfo', 'ENOTFOUND', wanted.host);
  return systemError('connect', 'ECONNREFUSED', wanted.host, wanted.port);
}

function withFreePort(wanted: Declared): Declared {
  if (typeof wanted === 'string' || wanted.port !== 0) return wanted;
  const candidate = { ...wanted, port: nextFreePort++ };
  return rivalOf(candidate) ? withFreePort(wanted) : candidate;
}

function showDeclaredPort(this: Server, socket: Socket): void {
  const declared = servers.get(this);
  if (typeof declared === 'object') Object.defineProperty(socket, 'localPort', { value: declared.port });
}

function listenPrivately(this: Server, ...args: unknown[]): Server {
  const { options, callbacks } = readArguments(args);
  const wanted = withFreePort(declaredBy(options, '::'));
  if (rivalOf(wanted)) {
    const [where, port] = typeof wanted === 'string' ? [wanted] : [wanted.host, wanted.port];
    process.nextTick(() => this.emit('error', systemError('listen', 'EADDRINUSE', where, port)));
    return this;
  }
  servers.set(this, wanted);
  this.off('connection', showDeclaredPort).prependListener('connection', showDeclaredPort);
  return Reflect.apply(listen, this, [{ host: '127.0.0.1', port: 0 }, ...callbacks]);
}

function closePrivately(this: Server, callback?: (error?: Error) => void): Server {
  servers.delete(this);
  return close.call(this, callback);
}

function declaredAddress(this: Server): AddressInfo | string | null {
  const declared = servers.get(this);
  if (declared === undefined || !this.listening) return null;
  if (typeof declared === 'string') return declared;
  return { address: declared.host, family: declared.host.includes(':') ? 'IPv6' : 'IPv4', port: declared.port };
}

function connectPrivately(this: Socket, ...args: unknown[]): Socket {
  const { options, callbacks } = readArguments(args);
  const wanted = declaredBy(options, 'localhost');
  const server = serverFor(wanted);
  if (server)
    connections.set(
      this.once('close', () => connections.delete(this)),
      server,
    );
  const real = server && (address.call(server) as AddressInfo | null);
  // Node calls this in place of a name lookup, so the refusal arrives just as a real one would.
  const lookup = (_host: string, _options: unknown, answer: (error: Error) => void): void =>
    process.nextTick(answer, refusal(wanted));
  const route = real ? { host: real.address, port: real.port } : { host: 'nowhere.invalid', port: 1, lookup };
  return Reflect.apply(connect, this, [{ ...options, path: undefined, ...route }, ...callbacks]);
}

/** Makes every TCP port and pipe of this process private. */
export function mapStreams(): void {
  Object.assign(Server.prototype, { listen: listenPrivately, close: closePrivately, address: declaredAddress });
  Object.assign(Socket.prototype, { connect: connectPrivately });
}

/** Makes every TCP listener of this process take a free port in place of the one that it asks for. */
export function listenStreamsAnywhere(): void {
  const taken = new Set<number>();
  function listenAnywhere(this: Server, ...args: unknown[]): Server {
    const { options, callbacks } = readArguments(args);
    // A port that was handed out here is asked for again when a host listens on both IPv4 and IPv6.
    if (options.path || taken.has(Number(options.port))) return Reflect.apply(listen, this, args);
    this.prependOnceListener('listening', () => taken.add((this.address() as AddressInfo).port));
    return Reflect.apply(listen, this, [{ ...options, port: 0 }, ...callbacks]);
  }
  Object.assign(Server.prototype, { listen: listenAnywhere });
}

/** Ends the connections to servers that have closed, which a pool would else offer for the next server on that port. */
export function dropStaleConnections(): void {
  for (const [socket, server] of connections) if (!servers.has(server)) socket.destroy();
}

/** Each server that listens on the private network, with words for where: `port 8000`. */
export function openServers(): Map<Server, string> {
  return new Map([...servers].map(([server, at]) => [server, typeof at === 'string' ? 'a pipe' : `port ${at.port}`]));
}
