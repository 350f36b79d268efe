import { CommunicationException, CommunicationObjectAbortedException, TimeoutException } from '../errors.ts';
import type { Message } from '../messages/message.ts';
import type { Channel, Receiver } from './channel.ts';
import { describeTime, startTimer } from './deadline.ts';
import type { DuplexLink } from './duplex-link.ts';
import { Inbox } from './inbox.ts';
import { PendingReplies } from './pending-replies.ts';
import { type SessionBudget, SessionShare, type Standing } from './session-budget.ts';
import { uniqueId } from './unique-id.ts';
import { weightOf } from './weight.ts';

/** Reading stops while this much of the peer's work is unfinished. */
const BACKLOG_BYTES = 512 * 1024;
/** A reply may be queued behind the peer's requests, so while one is awaited reading goes on for longer. */
const BACKLOG_BYTES_AWAITING_REPLY = 16 * BACKLOG_BYTES;
/** A service also stops reading while this many of its messages, such as callbacks, wait for the client to read. */
const MAX_UNREAD = 1024;
/** How long a closing service waits for a silent client. An idle .NET client does not read, so it never answers. */
const LINGER_MILLISECONDS = 250;

export interface DuplexOptions {
  readonly side: 'client' | 'service';
  /** How long the peer may leave what was sent to it unread, in milliseconds. */
  readonly sendTimeout: number;
  /** On a service: what the session shares with the endpoint's others. */
  readonly budget?: SessionBudget | undefined;
}

/** A session over a link, the same at both ends: either may send requests, and each says when it has finished. */
export class DuplexChannel implements Channel {
  readonly sessionId: string = uniqueId();
  /** Resolves when the link has been let go of, however that came about. */
  readonly closed: Promise<void>;
  readonly #link: DuplexLink;
  readonly #options: DuplexOptions;
  readonly #peer: string;
  readonly #share: SessionShare | undefined;
  readonly #replies = new PendingReplies();
  readonly #inbox = new Inbox(
    (message) => this.#serve(message),
    () => this.#advance(),
  );
  #receiver: Receiver | undefined;
  #input: 'reading' | 'paused' | 'ended' | 'finished' = 'reading';
  #outputEnded: Promise<void> | undefined;
  #unread = 0;
  #isClosed = false;
  #failure: Error | undefined;
  #linger: NodeJS.Timeout | undefined;
  #markClosed: () => void = () => {};

  constructor(link: DuplexLink, options: DuplexOptions) {
    this.#link = link;
    this.#options = options;
    this.#share = options.budget && new SessionShare(options.budget);
    this.#peer = options.side === 'client' ? 'service' : 'client';
    this.closed = new Promise((resolve) => {
      this.#markClosed = resolve;
    });
  }

  /** Starts feeding the peer's requests to the receiver. */
  start(receiver: Receiver): this {
    this.#receiver = receiver;
    void this.#share?.waitFor(receiver.admitted).then(() => this.regulate());
    this.regulate();
    this.#link.start({
      arrived: (message, size) => this.#arrived(message, size),
      peerEnded: () => this.#peerEnded(),
      broke: (error) => this.#fail(error),
    });
    return this;
  }

  request(message: Message, signal: AbortSignal): Promise<Message> {
    return this.#replies.request(message, signal, () => {
      this.#throwIfEnded();
      if (this.#hasPeerEnded) throw this.#noReply();
      this.regulate();
      return this.#write(message);
    });
  }

  async send(message: Message): Promise<void> {
    this.#throwIfEnded();
    // A link gathers what is written in one tick. After that the message has left, and outlives an abort or an exit.
    await (this.#write(message) ?? new Promise((resolve) => process.nextTick(resolve)));
    if (this.#failure) throw this.#failure;
  }

  async close(): Promise<void> {
    await this.#endOutput();
    if (this.#options.side === 'service' && !this.#isClosed) {
      this.#linger ??= setTimeout(() => this.#inbox.isEmpty && this.#release(), LINGER_MILLISECONDS);
    }
    await this.closed;
    if (this.#failure) throw this.#failure;
  }

  abort(): void {
    if (this.#isClosed) return;
    this.#finish(new CommunicationObjectAbortedException('The session was aborted.'));
    this.#link.abort();
  }

  get #hasPeerEnded(): boolean {
    return this.#input === 'ended' || this.#input === 'finished';
  }

  #arrived(message: Message, size: number): void {
    if (this.#isClosed) return;
    if (message.relatesTo !== undefined) this.#replies.settle(message);
    else if (!message.fault) this.#inbox.add(message, size, this.#share?.take(weightOf(message, size), this.#standing));
    else this.#breakOff(new CommunicationException(`The ${this.#peer} refused a message. ${message.fault.reason}`));
    this.regulate();
  }

  /** A request counts as dealt with only when its reply has left, so a peer that never reads soon has to wait. */
  async #serve(message: Message): Promise<void> {
    let written: Promise<void> | undefined;
    const reply = (answer: Message | null): void => {
      if (answer && !this.#outputEnded && !this.#isClosed) written = this.#write(answer);
    };
    await this.#receiver?.receive({ message, reply });
    if (written) await written;
  }

  #write(message: Message): Promise<void> | undefined {
    const room = this.#link.write(message);
    return room && this.#awaitPeer(room);
  }

  /** Waits for the peer to read what it has been sent, but not for ever. */
  async #awaitPeer(read: Promise<void>): Promise<void> {
    const { sendTimeout } = this.#options;
    const timer = startTimer(sendTimeout, () => {
      const reason = `The ${this.#peer} left a message unread for ${describeTime(sendTimeout)}. If it needs longer, raise sendTimeout.`;
      this.#breakOff(new TimeoutException(reason));
    });
    this.#unread++;
    await read;
    this.#unread--;
    clearTimeout(timer);
    this.regulate();
  }

  get #standing(): Standing {
    return { awaitsReply: this.#replies.size > 0 };
  }

  /**
   * A session with a place at the host can always have one call, and the reply that this call awaits. Otherwise
   * clients that never read could keep all the others out.
   */
  get #isOverBudget(): boolean {
    const share = this.#share;
    if (!share || share.hasRoom(this.#standing)) return false;
    return share.isWaiting || share.count > (this.#replies.size > 0 ? 1 : 0);
  }

  /** Pauses or resumes reading, by how much is unfinished. Call it when the budget fills, or has room again. */
  regulate(): void {
    const backlog = this.#replies.size > 0 ? BACKLOG_BYTES_AWAITING_REPLY : BACKLOG_BYTES;
    const isFull =
      this.#inbox.holdsMoreThan(backlog) ||
      this.#isOverBudget ||
      (this.#options.side === 'service' && this.#unread > MAX_UNREAD);
    if (this.#isClosed || this.#input !== (isFull ? 'reading' : 'paused')) return;
    this.#input = isFull ? 'paused' : 'reading';
    if (isFull) this.#link.pause();
    else this.#link.resume();
  }

  #peerEnded(): void {
    if (this.#hasPeerEnded) return;
    this.#input = 'ended';
    this.#advance();
    if (this.#replies.size > 0) this.#replies.rejectAll(this.#noReply());
  }

  #advance(): void {
    if (this.#isClosed) return;
    this.#linger?.refresh();
    this.regulate();
    if (this.#input === 'ended' && !this.#inbox.hasWaiting) void this.#answerEnd();
  }

  async #answerEnd(): Promise<void> {
    this.#input = 'finished';
    clearTimeout(this.#linger);
    await this.#receiver?.ended();
    await this.#endOutput();
    this.#release();
  }

  #endOutput(): Promise<void> {
    this.#outputEnded ??= this.#isClosed ? Promise.resolve() : this.#awaitPeer(this.#link.end());
    return this.#outputEnded;
  }

  #release(): void {
    if (this.#isClosed) return;
    this.#finish(undefined);
    this.#link.release();
  }

  #breakOff(error: Error): void {
    if (this.#isClosed) return;
    this.#link.abort();
    this.#fail(error);
  }

  /** A peer that has ended properly may hang up: what it sent before that is still served. */
  #fail(error: Error): void {
    if (this.#isClosed || this.#hasPeerEnded) return;
    this.#finish(error);
    void this.#receiver?.ended(error);
  }

  #finish(failure: Error | undefined): void {
    this.#isClosed = true;
    this.#failure = failure;
    clearTimeout(this.#linger);
    this.#inbox.clear();
    if (this.#replies.size > 0) this.#replies.rejectAll(this.#failure ?? this.#noReply());
    this.#markClosed();
  }

  #throwIfEnded(): void {
    if (!this.#outputEnded && !this.#isClosed) return;
    throw (
      this.#failure ?? new CommunicationObjectAbortedException('The session has ended, so nothing more can be sent.')
    );
  }

  #noReply(): Error {
    return new CommunicationException(`The ${this.#peer} has ended the session, so no reply can come.`);
  }
}
