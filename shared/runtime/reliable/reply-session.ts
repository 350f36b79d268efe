import type { Channel, ListenOptions, Receiver, RequestContext } from '../channels/channel.ts';
import { startTimer } from '../channels/deadline.ts';
import { INBOUND_ONLY } from '../channels/inbound-only.ts';
import { type Release, SessionShare } from '../channels/session-budget.ts';
import { weightOf } from '../channels/weight.ts';
import { CommunicationObjectAbortedException } from '../errors.ts';
import { faultMessage } from '../formatting/faults.ts';
import type { Message } from '../messages/message.ts';
import { sequenceTerminated, sessionError } from './faults.ts';
import { type Acknowledgement, type Position, type ReliableHeaders, withHeaders } from './headers.ts';
import { type Arrival, InboundSequence } from './inbound-sequence.ts';
import type { KeptReplies } from './kept-replies.ts';
import { checkAcknowledgement } from './outbound-sequence.ts';
import { isProtocol, protocolMessage, terminateSequence } from './protocol-messages.ts';
import { covers } from './ranges.ts';
import type { ServiceSession, SessionSlot } from './session-listener.ts';
import { lingerTime, MAX_BACKLOG, type ReliableSettings } from './settings.ts';
import { SilenceWatch } from './silence.ts';

/** How many copies of one request may wait for its reply. The oldest of any more is told to try again. */
const MAX_COPIES = 16;
/** What an open POST takes in memory, besides its own bytes. */
const POST_BYTES = 4096;

/** The POSTs that wait for the answer to one request, and what the copies among them have taken of the budget. */
interface Waiting {
  readonly answers: RequestContext['reply'][];
  readonly releases: Release[];
}

/**
 * The service's side of a session in which it can only answer. Each request runs once. Its copies wait for the same
 * reply, which is kept until the client acknowledges it, in case it is lost on the way.
 */
export class ReplySession implements ServiceSession, Channel {
  readonly sessionId: string;
  readonly request = INBOUND_ONLY.request;
  readonly send = INBOUND_ONLY.send;
  readonly #slot: SessionSlot;
  readonly #settings: ReliableSettings;
  readonly #requests: InboundSequence;
  readonly #silence: SilenceWatch;
  readonly #receiver: Receiver;
  /** The POSTs that wait for an answer, and the replies not yet acknowledged, both by the request's number. */
  readonly #waiting = new Map<number, Waiting>();
  readonly #replies = new Map<number, { message: Message; position: Position; release: Release }>();
  readonly #kept: KeptReplies;
  readonly #share: SessionShare;
  /** The highest number of a request whose reply was dropped before it was acknowledged. */
  #lastDropped = 0;
  #replyCount = 0;
  #running = 0;
  #isOver = false;
  #isGone = false;
  #hasRepliedWhileClosing = false;

  constructor(slot: SessionSlot, settings: ReliableSettings, kept: KeptReplies, accept: ListenOptions['accept']) {
    this.sessionId = slot.id;
    this.#slot = slot;
    this.#settings = settings;
    this.#kept = kept;
    this.#share = new SessionShare(slot.budget);
    this.#requests = new InboundSequence(slot.id, settings, this.#share, {
      isBusy: () => this.#isOver || Math.max(this.#running, this.#replies.size) >= MAX_BACKLOG,
      deliver: (arrival) => void this.#run(arrival),
    });
    this.#silence = new SilenceWatch(settings.inactivityTimeout, (error) => this.fail(error));
    this.#receiver = accept(this);
    void this.#share.waitFor(this.#receiver.admitted);
  }

  async confirm(response: Message, context: RequestContext): Promise<void> {
    context.reply(response);
  }

  receive(context: RequestContext, { position, acknowledgement }: ReliableHeaders): void {
    const { message } = context;
    this.#silence.heard();
    if (acknowledgement) this.#forgetReplies(acknowledgement);
    if (position) {
      this.#take(context, position);
    } else if (message.fault) {
      context.reply(null);
      this.fail(sessionError(message.fault, 'The client'));
    } else if (isProtocol(message, 'TerminateSequence')) {
      const { offer } = this.#slot;
      context.reply(offer ? this.#stamp(terminateSequence(offer)) : null);
      this.fail(new CommunicationObjectAbortedException('The client ended the session before its last message.'));
    } else {
      context.reply(this.#isOver ? this.#farewell() : this.#answerTo(0));
    }
  }

  /** It cannot tell the client, so it does not wait. The replies stay for a client that has yet to get one. */
  async close(): Promise<void> {
    this.#isOver = true;
    this.#requests.clear();
    for (const number of this.#waiting.keys()) this.#answer(number, this.#farewell());
    // A closing host stays a moment longer for the replies that it has only just sent, in case one is lost.
    if (this.#hasRepliedWhileClosing) startTimer(lingerTime(this.#settings), this.#slot.served)?.unref();
    else this.#slot.served();
  }

  abort(): void {
    void this.close();
    this.#silence.stop();
    for (const number of this.#replies.keys()) this.#forget(number);
    this.#isGone = true;
    this.#slot.release();
  }

  fail(error: Error): void {
    if (!this.#isOver) void this.#receiver.ended(error);
    this.abort();
  }

  #take(context: RequestContext, position: Position): void {
    const { number } = position;
    this.#requests.check(position);
    const waiting = this.#waiting.get(number);
    if (waiting) {
      this.#addCopy(waiting, context);
    } else if (this.#requests.hasDelivered(number)) {
      // A bare acknowledgement would say that there was no reply, though the first sending may still be on its way.
      const mayBeDropped = number <= this.#lastDropped && !this.#replies.has(number);
      context.reply(mayBeDropped ? null : this.#answerTo(number));
    } else if (this.#isOver) {
      context.reply(this.#farewell());
    } else if (this.#requests.take(context, position)) {
      this.#waiting.set(number, { answers: [context.reply], releases: [] });
      this.#requests.resume();
    } else {
      context.reply(null);
    }
  }

  #addCopy({ answers, releases }: Waiting, { reply, size = 0 }: RequestContext): void {
    const standing = { isEarly: true };
    if (answers.push(reply) > MAX_COPIES || !this.#share.hasRoom(standing)) answers.shift()?.(null);
    else releases.push(this.#share.take(size + POST_BYTES, standing));
  }

  async #run({ message, position: { number, isLast }, size, release }: Arrival): Promise<void> {
    const isEmpty = isLast && isProtocol(message, 'LastMessage');
    this.#running++;
    if (!isEmpty) await this.#receiver.receive({ message, reply: (reply) => this.#reply(number, reply, size) });
    this.#running--;
    release();
    if (!isLast) return this.#requests.resume();
    // The answer waits, so that when the client's close() returns, its calls have run and its instance is released.
    await this.#receiver.ended();
    if (isEmpty) this.#reply(number, protocolMessage('LastMessage'));
    await this.close();
  }

  #reply(number: number, message: Message | null, requestSize?: number): void {
    const { offer: id } = this.#slot;
    if (message && id && !this.#isGone) {
      // A reply that could not be written is followed by a fault, which takes over its number.
      const replyNumber = this.#replies.get(number)?.position.number ?? ++this.#replyCount;
      const position = { id, number: replyNumber, isLast: isProtocol(message, 'LastMessage') };
      this.#forget(number);
      const release = this.#kept.keep(weightOf(message, requestSize), () => this.#dropped(number));
      this.#replies.set(number, { message, position, release });
      this.#hasRepliedWhileClosing = this.#slot.isHostClosing();
    }
    // A client that offered no sequence for replies can still be told of a fault, which ends its session.
    this.#answer(number, message?.fault && !id ? message : this.#answerTo(number));
  }

  #answer(number: number, message: Message): void {
    const { answers = [], releases = [] } = this.#waiting.get(number) ?? {};
    for (const answer of answers) answer(message);
    for (const release of releases) release();
    this.#waiting.delete(number);
  }

  #dropped(number: number): void {
    this.#replies.delete(number);
    this.#lastDropped = Math.max(this.#lastDropped, number);
  }

  /** The reply to a request, or a bare acknowledgement if it has none. */
  #answerTo(number: number): Message {
    const reply = this.#replies.get(number);
    return this.#stamp(reply?.message ?? protocolMessage('SequenceAcknowledgement'), reply?.position);
  }

  #stamp(message: Message, position?: Position): Message {
    return withHeaders(message, { position, acknowledgement: this.#requests.acknowledgement });
  }

  #forgetReplies(acknowledgement: Acknowledgement): void {
    checkAcknowledgement(acknowledgement, this.#slot.offer, this.#replyCount);
    for (const [number, { position }] of this.#replies) {
      if (covers(acknowledgement.ranges, position.number)) this.#forget(number);
    }
    if (this.#isOver && this.#replies.size === 0) this.#slot.served();
    this.#requests.resume();
  }

  #forget(number: number): void {
    this.#replies.get(number)?.release();
    this.#replies.delete(number);
  }

  #farewell(): Message {
    const reason = 'Its host is closing, or an operation failed with an unhandled error. Create a new channel.';
    return faultMessage(sequenceTerminated(this.sessionId, reason));
  }
}
