import { Socket } from 'node:dgram';
import type { AddressInfo } from 'node:net';
import { isLocal, systemError } from './addresses.ts';
import { readArguments } from './arguments.ts';

const { bind, close, address, send, connect } = Socket.prototype;

/** Each bound socket, and the port that it asked for. One that asked for port 0 goes by its real port. */
const sockets = new Map<Socket, number>();

function realAddress(socket: Socket): AddressInfo | undefined {
  try {
    return address.call(socket);
  } catch {
    return undefined;
  }
}

/** Where a datagram really goes. Replies are addressed to real ports, as those are what a receiver sees. */
function route(port: number, host: unknown): AddressInfo | undefined {
  if (typeof host === 'string' && host && !isLocal(host)) return undefined;
  const all = [...sockets.keys()];
  const socket = all.find((one) => sockets.get(one) === port) ?? all.find((one) => realAddress(one)?.port === port);
  return socket && realAddress(socket);
}

function loopbackFor(socket: Socket): string {
  return Reflect.get(socket, 'type') === 'udp6' ? '::1' : '127.0.0.1';
}

function bindPrivately(this: Socket, ...args: unknown[]): Socket {
  const { options, callbacks } = readArguments(args);
  const port = Number(options.port ?? 0);
  const host = loopbackFor(this);
  if (port !== 0 && [...sockets].some(([other, held]) => held === port && loopbackFor(other) === host)) {
    process.nextTick(() => this.emit('error', systemError('bind', 'EADDRINUSE', host, port)));
    return this;
  }
  sockets.set(this, port);
  return Reflect.apply(bind, this, [{ address: host, port: 0 }, ...callbacks]);
}

function closePrivately(this: Socket, callback?: () => void): Socket {
  sockets.delete(this);
  return close.call(this, callback);
}

function declaredAddress(this: Socket): AddressInfo {
  const real = address.call(this);
  return { ...real, port: sockets.get(this) || real.port };
}

/** Sockets that are connected to a port where nobody listens. What they send is lost, as UDP loses it. */
const unheard = new WeakSet<Socket>();

function sendPrivately(this: Socket, ...args: unknown[]): void {
  // The forms are (data, [offset, length], [port, [host]], [callback]), so an odd count of numbers ends in a port.
  const numbers = args.filter((arg) => typeof arg === 'number');
  const port = numbers.length % 2 === 1 ? numbers.at(-1) : undefined;
  const callbacks = args.filter((arg) => typeof arg === 'function');
  const real = port === undefined ? undefined : route(port, args[numbers.length + 1]);
  if (real) Reflect.apply(send, this, [...args.slice(0, numbers.length), real.port, loopbackFor(this), ...callbacks]);
  else if (port === undefined && !unheard.has(this)) Reflect.apply(send, this, args);
  else for (const callback of callbacks) process.nextTick(callback, null, 0);
}

function connectPrivately(this: Socket, port: number, ...rest: unknown[]): void {
  const real = route(port, rest[0]);
  if (!real) unheard.add(this);
  const callbacks = rest.filter((arg) => typeof arg === 'function');
  Reflect.apply(connect, this, [real?.port ?? port, loopbackFor(this), ...callbacks]);
}

/** Makes every UDP port of this process private. */
export function mapDatagrams(): void {
  Object.assign(Socket.prototype, {
    bind: bindPrivately,
    close: closePrivately,
    address: declaredAddress,
    send: sendPrivately,
    connect: connectPrivately,
  });
}

/** Makes every UDP socket of this process take a free port in place of the one that it asks for. */
export function bindDatagramsAnywhere(): void {
  function bindAnywhere(this: Socket, ...args: unknown[]): Socket {
    const { options, callbacks } = readArguments(args);
    const host = typeof args[1] === 'string' ? { address: args[1] } : {};
    return Reflect.apply(bind, this, [{ ...options, ...host, port: 0 }, ...callbacks]);
  }
  Object.assign(Socket.prototype, { bind: bindAnywhere });
}
