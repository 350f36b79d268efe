import type { Socket } from 'node:net';
import { SocketWriter } from '../channels/socket-writer.ts';
import { asError } from '../errors.ts';
import { type FramingFault, faultRecord } from './faults.ts';
import { RecordReader } from './record-reader.ts';
import type { FramingRecord } from './records.ts';

/** How long a refused peer may go on sending. Hanging up on unread bytes could make it miss the reason. */
const DRAIN_MILLISECONDS = 2000;

/** The peer closed its socket in the ordinary way, between two records. */
export class HungUp extends Error {}

export interface RecordHandler {
  /** What it throws goes to `broke`. */
  record(record: FramingRecord): void;
  broke(error: Error): void;
}

/** A socket that is read as records. It is read only while there is a handler, so the peer waits in between. */
export class Connection {
  readonly socket: Socket;
  readonly records = new RecordReader();
  readonly #writer: SocketWriter;
  #handler: RecordHandler | undefined;
  #failure: Error | undefined;
  #isDelivering = false;

  constructor(socket: Socket) {
    this.socket = socket;
    this.#writer = new SocketWriter(socket);
    socket.on('data', this.#onData).on('end', this.#onEnd).on('close', this.#onEnd);
    socket.on('error', (error) => this.#fail(error));
  }

  /** Gives each record to the handler from now on. */
  listen(handler: RecordHandler): void {
    this.#handler = handler;
    this.socket.resume();
    this.#deliver();
  }

  pause(): void {
    this.#handler = undefined;
  }

  /** Waits for one record. */
  read(): Promise<FramingRecord> {
    return new Promise((resolve, reject) => {
      const record = (next: FramingRecord): void => {
        this.pause();
        resolve(next);
      };
      this.listen({ record, broke: reject });
    });
  }

  /** If the socket is then full, the promise resolves when it has room or has closed. */
  write(bytes: Buffer): Promise<void> | undefined {
    return this.#writer.write(() => this.socket.write(bytes));
  }

  flushed(): Promise<void> {
    return this.#writer.flushed();
  }

  /** Stops reading for good and gives up the socket, for another protocol to take over. */
  detach(): Socket {
    this.pause();
    return this.socket.off('data', this.#onData);
  }

  /** Tells the peer why, and hangs up. */
  refuse(fault: FramingFault): void {
    const socket = this.detach();
    if (!socket.writable) return void socket.destroy();
    const timer = setTimeout(() => socket.destroy(), DRAIN_MILLISECONDS).unref();
    socket.once('close', () => clearTimeout(timer));
    socket.resume().end(faultRecord(fault));
  }

  readonly #onData = (piece: Buffer): void => {
    this.records.push(piece);
    this.#deliver();
    if (!this.#handler) this.socket.pause();
  };

  readonly #onEnd = (): void => {
    this.#fail(
      this.records.isEmpty ? new HungUp('the other side hung up') : new Error('the other side hung up halfway'),
    );
  };

  #fail(error: Error): void {
    this.#failure ??= error;
    this.#deliver();
  }

  /** The records that arrived before a failure are delivered before it. */
  #deliver(): void {
    if (this.#isDelivering) return;
    this.#isDelivering = true;
    try {
      while (this.#handler) {
        const record = this.records.next();
        if (!record && this.#failure) throw this.#failure;
        if (!record) break;
        this.#handler.record(record);
      }
    } catch (error) {
      const handler = this.#handler;
      this.pause();
      handler?.broke(asError(error));
    } finally {
      this.#isDelivering = false;
    }
  }
}
