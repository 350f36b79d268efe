import { createServer, type Server, type Socket } from 'node:net';
import { pathKey } from '../channels/addresses.ts';
import type { PortServer } from '../channels/shared-ports.ts';
import { Connection } from './connection.ts';
import { type FramingFault, FramingViolation } from './faults.ts';
import { BINARY_WITH_SESSION_DICTIONARY, DUPLEX_MODE, MAJOR_VERSION, RECORD } from './records.ts';
import type { StreamUpgrade } from './upgrade.ts';

/** How long a connection may take to ask for a session. */
export const PREAMBLE_MILLISECONDS = 30_000;

/** Something that takes sessions at one path. */
export interface FramedEndpoint {
  readonly upgrade: StreamUpgrade | undefined;
  readonly maxOpenConnections: number;
  /** `reuse` waits for another preamble on the connection. */
  accept(connection: Connection, reuse: () => void): void;
}

/** The service's side of the preamble: it hands each connection to the endpoint that its via names. */
export class FramingServer implements PortServer {
  readonly server: Server = createServer({ noDelay: true, allowHalfOpen: true });
  readonly #endpoints = new Map<string, FramedEndpoint>();
  /** The connections that have no session: new ones, and those that a client keeps in its pool. */
  readonly #waiting = new Set<Connection>();

  constructor() {
    this.server.on('connection', (socket) => void this.#welcome(new Connection(socket)));
  }

  get maxOpenConnections(): number {
    return Math.max(1, ...Array.from(this.#endpoints.values(), (endpoint) => endpoint.maxOpenConnections));
  }

  findSpare(open: Iterable<Socket>): Socket | undefined {
    const waiting = new Set(Array.from(this.#waiting, ({ socket }) => socket));
    return [...open].find((socket) => waiting.has(socket));
  }

  /** False if the path is taken. */
  add(uri: URL, endpoint: FramedEndpoint): boolean {
    if (this.#endpoints.has(pathKey(uri.pathname))) return false;
    this.#endpoints.set(pathKey(uri.pathname), endpoint);
    return true;
  }

  remove(uri: URL, endpoint: FramedEndpoint): void {
    if (this.#endpoints.get(pathKey(uri.pathname)) === endpoint) this.#endpoints.delete(pathKey(uri.pathname));
    if (this.#endpoints.size === 0) for (const { socket } of this.#waiting) socket.destroy();
  }

  async #welcome(plain: Connection): Promise<void> {
    const timer = setTimeout(() => plain.socket.destroy(), PREAMBLE_MILLISECONDS);
    this.#waiting.add(plain);
    plain.records.maxEnvelopeSize = 0;
    let connection = plain;
    try {
      const via = await readPreamble(connection);
      const endpoint = this.#endpointAt(via);
      if (endpoint.upgrade) connection = await acceptUpgrade(connection, endpoint.upgrade);
      await expect(connection, RECORD.preambleEnd, 'UpgradeInvalid');
      if (this.#endpointAt(via) !== endpoint) refuse('EndpointNotFound');
      void connection.write(Buffer.of(RECORD.preambleAck));
      endpoint.accept(connection, () => (endpoint.upgrade ? connection.socket.destroy() : void this.#welcome(plain)));
    } catch (error) {
      if (error instanceof FramingViolation) connection.refuse(error.fault);
      else connection.socket.destroy();
    } finally {
      clearTimeout(timer);
      this.#waiting.delete(plain);
    }
  }

  /** Only the path counts, since a caller may know the machine by another name. */
  #endpointAt(via: string): FramedEndpoint {
    const endpoint = URL.canParse(via) ? this.#endpoints.get(pathKey(new URL(via).pathname)) : undefined;
    return endpoint ?? refuse('EndpointNotFound');
  }
}

/** Reads up to the encoding, and gives the via. */
async function readPreamble(connection: Connection): Promise<string> {
  const [major] = await expect(connection, RECORD.version);
  if (major !== MAJOR_VERSION) refuse('UnsupportedVersion');
  const [mode] = await expect(connection, RECORD.mode);
  if (mode !== DUPLEX_MODE) refuse('UnsupportedMode');
  const via = await expect(connection, RECORD.via);
  const [encoding] = await expect(connection, RECORD.knownEncoding, 'ContentTypeInvalid');
  if (encoding !== BINARY_WITH_SESSION_DICTIONARY) refuse('ContentTypeInvalid');
  return via.toString();
}

async function acceptUpgrade(connection: Connection, upgrade: StreamUpgrade): Promise<Connection> {
  const protocol = await expect(connection, RECORD.upgradeRequest, 'UpgradeInvalid');
  // Bytes sent ahead of the handshake would have travelled unprotected.
  if (protocol.toString() !== upgrade.protocol || !connection.records.isEmpty) refuse('UpgradeInvalid');
  const socket = connection.detach();
  socket.write(Buffer.of(RECORD.upgradeResponse));
  return new Connection(await upgrade.accept(socket));
}

async function expect(
  connection: Connection,
  expected: number,
  otherwise: FramingFault = 'InvalidRecordSequence',
): Promise<Buffer> {
  const { type, payload } = await connection.read();
  return type === expected ? payload : refuse(otherwise);
}

function refuse(fault: FramingFault): never {
  throw new FramingViolation(fault, 'sent a preamble that cannot be accepted');
}
