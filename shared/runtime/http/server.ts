import { AsyncLocalStorage } from 'node:async_hooks';
import { createServer, IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { type BindingSettings, DEFAULT_MAX_OPEN_CONNECTIONS } from '../bindings/settings.ts';
import { pathKey } from '../channels/addresses.ts';
import type { Listener } from '../channels/channel.ts';
import type { Identity, ServiceGuard } from '../channels/credentials.ts';
import { InFlight } from '../channels/in-flight.ts';
import { type PortLease, type PortServer, SharedPorts } from '../channels/shared-ports.ts';
import { serviceErrors } from '../diagnostics.ts';
import { AddressAlreadyInUseException, asError } from '../errors.ts';
import { awaitEarlierReplies } from './pipelining.ts';

/** Something that answers HTTP at an address: a SOAP endpoint, a WSDL, a WebSocket. */
export interface HttpRoute {
  /** Two routes of one kind cannot have the same address. */
  readonly kind: string;
  /** Whether it also takes the paths below its own. The route with the longest path wins. */
  readonly isPrefix?: boolean;
  /** Its binding's, if it has one. */
  readonly limits?: Pick<BindingSettings, 'maxOpenConnections' | 'sendTimeout'>;
  /** Narrows the requests that it takes. At one path, such a route is asked before one that takes them all. */
  accepts?(request: IncomingMessage): boolean;
  /** `uri` is the route's own address, with the real port. `identity` is the caller's, if its guard asks for one. */
  handle?(request: IncomingMessage, response: ServerResponse, uri: URL, identity?: Identity): Promise<void> | void;
  upgrade?(request: IncomingMessage, socket: Duplex, head: Buffer, uri: URL, identity?: Identity): void;
}

interface Mount {
  readonly route: HttpRoute;
  readonly uri: URL;
  readonly path: string;
  readonly login: ServiceGuard['login'];
  readonly responses: InFlight<ServerResponse>;
}

const ports = new SharedPorts<HttpSite>();
const apart = new AsyncLocalStorage<{ host: string; site: HttpSite }>();

/** Starts answering at an address. Every route in the process with the same port shares one server. */
export async function listenHttp(
  requested: URL,
  route: HttpRoute,
  { tls, login }: ServiceGuard = {},
): Promise<Listener> {
  const { shared: site, uri, release } = await acquire(requested, tls);
  if (site.certificate !== tls?.certificate) {
    await release();
    throw new AddressAlreadyInUseException(
      `Cannot listen at ${uri.href}: one port cannot serve both http and https, or two certificates. Choose another port.`,
    );
  }
  const mount: Mount = { route, uri, path: pathKey(uri.pathname), login, responses: new InFlight() };
  if (!site.add(mount)) {
    await release();
    throw new AddressAlreadyInUseException(`Another endpoint already listens at ${uri.href}. Give each its own path.`);
  }
  return {
    uri,
    async close() {
      site.remove(mount);
      await Promise.all(mount.responses.items.map((response) => new Promise((done) => response.once('close', done))));
      await release();
    },
    abort() {
      site.remove(mount);
      for (const response of mount.responses.items) response.destroy();
      void release();
    },
  };
}

/**
 * Runs `open`, and puts the routes that it adds at this port on a server of their own, which does not listen: whoever
 * has the port passes it requests. That lets a web server run two versions of a service while one replaces the other.
 */
export async function listenApart({ host }: URL, open: () => Promise<void>): Promise<Server> {
  const site = new HttpSite();
  await apart.run({ host, site }, open);
  return site.server;
}

async function acquire(uri: URL, tls: ServiceGuard['tls']): Promise<PortLease<HttpSite>> {
  const own = apart.getStore();
  if (own?.host === uri.host) return { shared: own.site, uri, release: async () => {} };
  return ports.acquire(uri, () => new HttpSite(tls));
}

/** Answers with a status and no body. The reason goes in the status line, as WCF's does. */
export function respondEmpty(response: ServerResponse, status: number, reason?: string): void {
  response.writeHead(status, reason?.replace(/[^ -~]/g, '?').slice(0, 400), { 'Content-Length': 0 }).end();
}

/** Calls the listener if the caller goes away before it has been answered. */
export function onHangUp(response: ServerResponse, listener: () => void): void {
  const check = (): void => void (response.writableEnded || listener());
  if (response.destroyed) check();
  else response.once('close', check);
}

/** Answers a request for a WebSocket with a status, which further header lines may follow, and hangs up. */
export function refuseUpgrade(socket: Duplex, status: string): void {
  socket.end(`HTTP/1.1 ${status}\r\nContent-Length: 0\r\nConnection: close\r\n\r\n`, () => socket.destroy());
}

/**
 * Some clients, Java's among them, offer an upgrade to HTTP/2 with an ordinary request. Node would hand that to the
 * upgrade listener, so only a request for a WebSocket counts as an upgrade here.
 */
class Request extends IncomingMessage {
  get upgrade(): boolean {
    const { headers } = this;
    return headers.upgrade?.toLowerCase() === 'websocket' && /\bupgrade\b/i.test(headers.connection ?? '');
  }

  set upgrade(_offered: boolean) {}
}

/** The routes on one port. */
class HttpSite implements PortServer {
  readonly server: Server;
  readonly certificate: string | undefined;
  #mounts: Mount[] = [];
  readonly #upgraded = new Set<Socket>();

  constructor(tls?: ServiceGuard['tls']) {
    this.certificate = tls?.certificate;
    this.server = (tls?.createServer ?? createServer)({
      IncomingMessage: Request,
      keepAliveTimeout: 120_000,
      headersTimeout: 30_000,
      requestTimeout: 120_000,
      noDelay: true,
    });
    this.server.on('request', (request, response) => void this.#handle(request, response));
    this.server.on('upgrade', (request, socket, head) => void this.#upgrade(request, socket, head));
  }

  get maxOpenConnections(): number {
    const asked = this.#mounts.flatMap(({ route }) => route.limits?.maxOpenConnections ?? []);
    return asked.length > 0 ? Math.max(...asked) : DEFAULT_MAX_OPEN_CONNECTIONS;
  }

  findSpare(open: Iterable<Socket>): Socket | undefined {
    // Under TLS a request's socket is not the one that was accepted, but it has the same peer.
    const peerOf = ({ remoteAddress, remotePort }: Socket): string => `${remoteAddress} ${remotePort}`;
    const serving = this.#mounts
      .flatMap(({ responses }) => responses.items)
      .filter(({ req, writableEnded }) => req.complete && !writableEnded);
    const inUse = new Set([...this.#upgraded, ...serving.map(({ req }) => req.socket)].map(peerOf));
    return [...open].find((socket) => !inUse.has(peerOf(socket)));
  }

  add(mount: Mount): boolean {
    if (this.#mounts.some(({ path, route }) => path === mount.path && route.kind === mount.route.kind)) return false;
    const rank = ({ path, route }: Mount): number => 2 * path.length + (route.accepts ? 1 : 0);
    this.#mounts = [...this.#mounts, mount].sort((a, b) => rank(b) - rank(a));
    return true;
  }

  remove(mount: Mount): void {
    this.#mounts = this.#mounts.filter((other) => other !== mount);
  }

  async #handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!response.socket) await awaitEarlierReplies(response);
    const mount = this.#find(request, 'handle');
    if (!mount) return respondEmpty(response, this.#find(request, 'upgrade') ? 400 : 404);
    response.on('close', mount.responses.add(response));
    try {
      const { route, uri, login } = mount;
      const identity = login && (await login.identify(request));
      if (login && !identity) return respondEmpty(response.setHeader('WWW-Authenticate', login.challenge), 401);
      await route.handle?.(request, response, uri, identity);
      // A caller that stops reading its reply is hung up on.
      if (response.writableLength > 0 && route.limits)
        response.setTimeout(Math.min(route.limits.sendTimeout, 2 ** 31 - 1));
    } catch (error) {
      if (request.errored) return; // The caller hung up halfway through its request.
      serviceErrors.publish(() => ({ error: asError(error), operation: undefined }));
      if (response.headersSent) response.destroy();
      else respondEmpty(response, 500);
    }
  }

  async #upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    socket.on('error', () => socket.destroy());
    const mount = this.#find(request, 'upgrade');
    if (!mount) return refuseUpgrade(socket, this.#find(request, 'handle') ? '400 Bad Request' : '404 Not Found');
    const { route, uri, login } = mount;
    const identity = login && (await login.identify(request));
    if (login && !identity) return refuseUpgrade(socket, `401 Unauthorized\r\nWWW-Authenticate: ${login.challenge}`);
    // The route may have closed while the password was being checked.
    if (!this.#mounts.includes(mount)) return refuseUpgrade(socket, '404 Not Found');
    if (!socket.destroyed) this.#upgraded.add(request.socket);
    socket.once('close', () => this.#upgraded.delete(request.socket));
    route.upgrade?.(request, socket, head, uri, identity);
  }

  #find(request: IncomingMessage, ability: 'handle' | 'upgrade'): Mount | undefined {
    const { url = '' } = request;
    const wanted = pathKey(url.includes('?') ? url.slice(0, url.indexOf('?')) : url);
    return this.#mounts.find(({ route, path }) => {
      const isAtPath = wanted === path || (route.isPrefix === true && wanted.startsWith(`${path}/`));
      return isAtPath && route[ability] !== undefined && (route.accepts?.(request) ?? true);
    });
  }
}
