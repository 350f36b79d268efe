import type { Message } from '../messages/message.ts';
import { lastMessageNumberExceeded } from './faults.ts';
import type { Acknowledgement, Position } from './headers.ts';
import { covers, including, type Range } from './ranges.ts';
import type { ReliableSettings } from './settings.ts';

/** Unordered delivery leaves gaps. Past this many, a message has to wait for those before it. */
const MAX_RANGES = 128;

/** Where an inbound sequence hands its messages. */
export interface Destination {
  /** While this is true, messages wait in the buffer. Call `resume` when it may have changed. */
  isBusy(): boolean;
  deliver(message: Message, position: Position): void;
}

/**
 * The receiving end of a sequence: it delivers each number once and, if asked to, in order. Only what has been
 * delivered is acknowledged, so a busy destination fills the sender's window, and that slows the sender down.
 */
export class InboundSequence {
  readonly id: string;
  readonly #settings: ReliableSettings;
  readonly #destination: Destination;
  readonly #buffer = new Map<number, { message: Message; position: Position }>();
  #delivered: Range[] = [];
  #last = Infinity;

  constructor(id: string, settings: ReliableSettings, destination: Destination) {
    this.id = id;
    this.#settings = settings;
    this.#destination = destination;
  }

  get acknowledgement(): Acknowledgement {
    return { id: this.id, ranges: this.#delivered };
  }

  /** Whether the last message, and so every message, has been delivered. */
  get isComplete(): boolean {
    return this.#next > this.#last;
  }

  hasDelivered(number: number): boolean {
    return covers(this.#delivered, number);
  }

  /**
   * A message without room must be sent again; the one that all the others wait for always has room. Throws the fault
   * for a number past the last.
   */
  hasRoomFor({ number }: Position): boolean {
    if (number > this.#last) throw lastMessageNumberExceeded(this.id, this.#last);
    return this.#buffer.size < this.#settings.maxTransferWindowSize || number === this.#next;
  }

  /** Takes a message that there is room for, or ignores a copy of one. */
  add(message: Message, position: Position): void {
    const { number, isLast } = position;
    if (this.hasDelivered(number) || this.#buffer.has(number)) return;
    if (isLast) this.#last = number;
    this.#buffer.set(number, { message, position });
    this.resume();
  }

  /** Delivers whatever is due. */
  resume(): void {
    for (let due = this.#due(); due && !this.#destination.isBusy(); due = this.#due()) {
      this.#buffer.delete(due.position.number);
      this.#delivered = including(this.#delivered, due.position.number);
      this.#destination.deliver(due.message, due.position);
    }
  }

  /** The lowest number that has not been delivered. */
  get #next(): number {
    const [first] = this.#delivered;
    return first?.[0] === 1 ? first[1] + 1 : 1;
  }

  #due(): { message: Message; position: Position } | undefined {
    if (this.isComplete) return undefined;
    const next = this.#buffer.get(this.#next);
    if (next || this.#settings.ordered || this.#delivered.length >= MAX_RANGES) return next;
    return [...this.#buffer.values()].find(({ position }) => !position.isLast);
  }
}
