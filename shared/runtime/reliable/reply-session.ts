import type { Channel, ListenOptions, Receiver, RequestContext } from '../channels/channel.ts';
import { startTimer } from '../channels/deadline.ts';
import { INBOUND_ONLY } from '../channels/inbound-only.ts';
import { CommunicationObjectAbortedException } from '../errors.ts';
import { faultMessage } from '../formatting/faults.ts';
import type { Message } from '../messages/message.ts';
import { sequenceTerminated, sessionError } from './faults.ts';
import { type Acknowledgement, type Position, type ReliableHeaders, withHeaders } from './headers.ts';
import { InboundSequence } from './inbound-sequence.ts';
import { checkAcknowledgement } from './outbound-sequence.ts';
import { isProtocol, protocolMessage, terminateSequence } from './protocol-messages.ts';
import { covers } from './ranges.ts';
import type { ServiceSession, SessionSlot } from './session-listener.ts';
import { lingerTime, MAX_BACKLOG, type ReliableSettings } from './settings.ts';
import { SilenceWatch } from './silence.ts';

/** How many copies of one request may wait for its reply. The oldest of any more is told to try again. */
const MAX_COPIES = 16;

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
  readonly #waiting = new Map<number, RequestContext[]>();
  readonly #replies = new Map<number, { message: Message; position: Position }>();
  #replyCount = 0;
  #running = 0;
  #isOver = false;
  #hasRepliedWhileClosing = false;

  constructor(slot: SessionSlot, settings: ReliableSettings, accept: ListenOptions['accept']) {
    this.sessionId = slot.id;
    this.#slot = slot;
    this.#settings = settings;
    this.#requests = new InboundSequence(slot.id, settings, {
      isBusy: () => this.#isOver || Math.max(this.#running, this.#replies.size) >= MAX_BACKLOG,
      deliver: (message, position) => void this.#run(message, position),
    });
    this.#silence = new SilenceWatch(settings.inactivityTimeout, (error) => this.fail(error));
    this.#receiver = accept(this);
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
    for (const context of [...this.#waiting.values()].flat()) context.reply(this.#farewell());
    this.#waiting.clear();
    // A closing host stays a moment longer for the replies that it has only just sent, in case one is lost.
    if (this.#hasRepliedWhileClosing) startTimer(lingerTime(this.#settings), this.#slot.served)?.unref();
    else this.#slot.served();
  }

  abort(): void {
    void this.close();
    this.#silence.stop();
    this.#slot.release();
  }

  fail(error: Error): void {
    if (!this.#isOver) void this.#receiver.ended(error);
    this.abort();
  }

  #take(context: RequestContext, position: Position): void {
    const { number } = position;
    const hasRoom = this.#requests.hasRoomFor(position);
    const copies = this.#waiting.get(number);
    if (copies) {
      if (copies.push(context) > MAX_COPIES) copies.shift()?.reply(null);
    } else if (this.#requests.hasDelivered(number)) {
      context.reply(this.#answerTo(number));
    } else if (this.#isOver) {
      context.reply(this.#farewell());
    } else if (hasRoom) {
      this.#waiting.set(number, [context]);
      this.#requests.add(context.message, position);
    } else {
      context.reply(null);
    }
  }

  async #run(message: Message, { number, isLast }: Position): Promise<void> {
    const isEmpty = isLast && isProtocol(message, 'LastMessage');
    this.#running++;
    if (!isEmpty) await this.#receiver.receive({ message, reply: (reply) => this.#reply(number, reply) });
    this.#running--;
    if (!isLast) return this.#requests.resume();
    // The answer waits, so that when the client's close() returns, its calls have run and its instance is released.
    await this.#receiver.ended();
    if (isEmpty) this.#reply(number, protocolMessage('LastMessage'));
    await this.close();
  }

  #reply(number: number, message: Message | null): void {
    const { offer: id } = this.#slot;
    if (message && id) {
      // A reply that could not be written is followed by a fault, which takes over its number.
      const replyNumber = this.#replies.get(number)?.position.number ?? ++this.#replyCount;
      const position = { id, number: replyNumber, isLast: isProtocol(message, 'LastMessage') };
      this.#replies.set(number, { message, position });
      this.#hasRepliedWhileClosing = this.#slot.isHostClosing();
    }
    // A client that offered no sequence for replies can still be told of a fault, which ends its session.
    const answer = message?.fault && !id ? message : this.#answerTo(number);
    for (const context of this.#waiting.get(number) ?? []) context.reply(answer);
    this.#waiting.delete(number);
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
      if (covers(acknowledgement.ranges, position.number)) this.#replies.delete(number);
    }
    if (this.#isOver && this.#replies.size === 0) this.#slot.served();
    this.#requests.resume();
  }

  #farewell(): Message {
    const reason = 'Its host is closing, or an operation failed with an unhandled error. Create a new channel.';
    return faultMessage(sequenceTerminated(this.sessionId, reason));
  }
}
