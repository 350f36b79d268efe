import type { DuplexLink, LinkEvents } from '../channels/duplex-link.ts';
import { messageTooLarge } from '../channels/network-errors.ts';
import type { SessionCodec } from '../channels/session-codec.ts';
import type { Message } from '../messages/message.ts';
import { type Connection, HungUp, type RecordHandler } from './connection.ts';
import { FramingViolation, refusalError, unexpectedRecord } from './faults.ts';
import { type FramingRecord, RECORD, sizedRecord } from './records.ts';

/** A connection after its preamble: envelope records both ways, until each side has sent an end record. */
export class FramedLink implements DuplexLink, RecordHandler {
  readonly #connection: Connection;
  readonly #codec: SessionCodec;
  readonly #reuse: (() => void) | undefined;
  #events: LinkEvents | undefined;
  #isPaused = false;
  #hasEnded = false;
  #hasPeerEnded = false;

  /** `reuse` takes the connection over after a clean end, in place of hanging up. */
  constructor(connection: Connection, codec: SessionCodec, reuse?: () => void) {
    this.#connection = connection;
    this.#codec = codec;
    this.#reuse = reuse;
  }

  start(events: LinkEvents): void {
    this.#events = events;
    if (!this.#isPaused) this.resume();
  }

  write(message: Message): Promise<void> | undefined {
    return this.#connection.write(sizedRecord(RECORD.envelope, this.#codec.encode(message)));
  }

  pause(): void {
    this.#isPaused = true;
    this.#connection.pause();
  }

  resume(): void {
    this.#isPaused = false;
    this.#connection.listen(this);
  }

  end(): Promise<void> {
    this.#hasEnded = true;
    void this.#connection.write(Buffer.of(RECORD.end));
    return this.#connection.flushed();
  }

  release(): void {
    if (this.#hasPeerEnded && this.#reuse) this.#reuse();
    else this.abort();
  }

  abort(): void {
    this.#connection.detach().destroy();
  }

  record({ type, payload }: FramingRecord): void {
    switch (type) {
      case RECORD.envelope:
        this.#events?.arrived(this.#codec.decode(payload), payload.length);
        break;
      case RECORD.end:
        this.#hasPeerEnded = true;
        this.pause();
        this.#events?.peerEnded();
        break;
      case RECORD.fault:
        throw refusalError(payload, this.#codec.end.address);
      default:
        throw unexpectedRecord(type);
    }
  }

  broke(error: Error): void {
    // Mono answers an end record by hanging up.
    if (this.#hasEnded && error instanceof HungUp) return void this.#events?.peerEnded();
    const { side } = this.#codec.end;
    const fault = error instanceof FramingViolation ? error.fault : undefined;
    if (fault && side === 'service') this.#connection.refuse(fault);
    else this.abort();
    this.#events?.broke(
      fault === 'MaxMessageSizeExceededFault'
        ? messageTooLarge(this.#connection.records.maxEnvelopeSize, side)
        : this.#codec.lost(error),
    );
  }
}
