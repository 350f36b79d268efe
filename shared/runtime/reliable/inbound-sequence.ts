import type { RequestContext } from '../channels/channel.ts';
import type { Release, SessionShare } from '../channels/session-budget.ts';
import { weightOf } from '../channels/weight.ts';
import type { Message } from '../messages/message.ts';
import { lastMessageNumberExceeded } from './faults.ts';
import type { Acknowledgement, Position } from './headers.ts';
import { covers, including, type Range } from './ranges.ts';
import type { ReliableSettings } from './settings.ts';

/** Unordered delivery leaves gaps. Past this many, a message has to wait for those before it. */
const MAX_RANGES = 128;
/** A session with no call under way may always start one of this weight, so that a flood cannot shut it out. */
const LIGHT = 8192;

/** A message that has been taken. It counts against the endpoint's budget until it is released. */
export interface Arrival {
  readonly message: Message;
  readonly position: Position;
  readonly size: number | undefined;
  readonly release: Release;
}

/** Where an inbound sequence hands its messages. */
export interface Destination {
  /** While this is true, messages wait in the buffer. Call `resume` when it may have changed. */
  isBusy(): boolean;
  /** For a side that sends requests too: whether the reply to one has yet to come. */
  awaitsReply?(): boolean;
  deliver(arrival: Arrival): void;
}

/**
 * The receiving end of a sequence: it delivers each number once and, if asked to, in order. Only what has been
 * delivered is acknowledged, so a busy destination fills the sender's window, and that slows the sender down.
 */
export class InboundSequence {
  readonly id: string;
  readonly #settings: ReliableSettings;
  readonly #destination: Destination;
  readonly #share: SessionShare;
  readonly #buffer = new Map<number, Arrival>();
  #delivered: Range[] = [];
  #last = Infinity;

  constructor(id: string, settings: ReliableSettings, share: SessionShare, destination: Destination) {
    this.id = id;
    this.#settings = settings;
    this.#share = share;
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

  /** Throws the fault for a number past the last. */
  check({ number }: Position): void {
    if (number > this.#last) throw lastMessageNumberExceeded(this.id, this.#last);
  }

  /**
   * Takes a new message if the window and the budget have room; one that is not taken must be sent again. The one that
   * all the others wait for competes with them for neither. Call `resume` next.
   */
  take({ message, size }: RequestContext, position: Position): boolean {
    const { number, isLast } = position;
    const isNext = number === this.#next;
    if (this.hasDelivered(number) || this.#buffer.has(number)) return false;
    if (!isNext && this.#buffer.size >= this.#settings.maxTransferWindowSize) return false;

    const weight = weightOf(message, size);
    const standing = { isEarly: !isNext || this.#destination.isBusy(), awaitsReply: this.#destination.awaitsReply?.() };
    const isExempt = !standing.isEarly && this.#isExempt(message, position, weight);
    if (!isExempt && !this.#share.hasRoom(standing)) return false;
    if (isLast) this.#last = number;
    this.#buffer.set(number, { message, position, size, release: this.#share.take(weight, standing) });
    return true;
  }

  /** Delivers whatever is due. */
  resume(): void {
    for (let due = this.#due(); due && !this.#destination.isBusy(); due = this.#due()) {
      this.#buffer.delete(due.position.number);
      this.#delivered = including(this.#delivered, due.position.number);
      this.#destination.deliver(due);
    }
  }

  /** Lets go of the messages that have not been delivered. */
  clear(): void {
    for (const { release } of this.#buffer.values()) release();
    this.#buffer.clear();
  }

  /** Whether a message whose turn it is needs no room in the budget. */
  #isExempt(message: Message, { isLast }: Position, weight: number): boolean {
    // A reply is handed over at once and the last message ends the session, so both give room back.
    if (message.relatesTo !== undefined && this.#destination.awaitsReply?.()) return true;
    return weight <= LIGHT && (isLast || this.#holdsOnlyEarlyMessages);
  }

  get #holdsOnlyEarlyMessages(): boolean {
    return this.#share.count === this.#buffer.size;
  }

  /** The lowest number that has not been delivered. */
  get #next(): number {
    const [first] = this.#delivered;
    return first?.[0] === 1 ? first[1] + 1 : 1;
  }

  #due(): Arrival | undefined {
    if (this.isComplete) return undefined;
    const next = this.#buffer.get(this.#next);
    if (next || this.#settings.ordered || this.#delivered.length >= MAX_RANGES) return next;
    return [...this.#buffer.values()].find(({ position }) => !position.isLast);
  }
}
