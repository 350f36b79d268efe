import type { Channel, Receiver, RequestContext } from '../channels/channel.ts';
import { attempt } from '../channels/deadline.ts';
import { PendingReplies } from '../channels/pending-replies.ts';
import { type SessionBudget, SessionShare } from '../channels/session-budget.ts';
import { weightOf } from '../channels/weight.ts';
import { CommunicationException, CommunicationObjectAbortedException, QuotaExceededException } from '../errors.ts';
import { HttpStatusException } from '../http/status-errors.ts';
import type { Message } from '../messages/message.ts';
import type { Acknowledgement, Position } from '../reliable/headers.ts';
import { type Arrival, InboundSequence } from '../reliable/inbound-sequence.ts';
import { isProtocol, protocolMessage, terminateSequence } from '../reliable/protocol-messages.ts';
import { SendingSession, type SessionTerms } from '../reliable/sending-session.ts';
import { lingerTime, MAX_BACKLOG } from '../reliable/settings.ts';
import type { Try } from '../reliable/transmission.ts';
import { Milestone } from './milestone.ts';

export interface DuplexTerms extends SessionTerms {
  readonly inboundId: string;
  /** Where this side listens, for the ReplyTo header. */
  readonly ownAddress: string;
  readonly budget: SessionBudget;
}

/**
 * Either side of a session with a sequence in each direction. Requests, replies and acknowledgements are all one-way
 * POSTs, and a transmission ends when it is acknowledged.
 */
export class DuplexSession extends SendingSession<void> implements Channel {
  readonly sessionId: string;
  /** Reached when the session takes no more calls, and when nothing at all is left of it. */
  readonly served = new Milestone();
  readonly ended = new Milestone();
  protected readonly receiver: Receiver;
  readonly #ownAddress: string;
  readonly #share: SessionShare;
  readonly #inbound: InboundSequence;
  readonly #awaited = new PendingReplies();
  readonly #peerClosed = new Milestone();
  readonly #peerTerminated = new Milestone();
  #running = 0;
  #owesAcknowledgement = false;
  #closing: Promise<void> | undefined;

  constructor(terms: DuplexTerms, accept: (channel: Channel) => Receiver) {
    super(terms);
    this.sessionId = terms.side === 'client' ? terms.outboundId : terms.inboundId;
    this.#ownAddress = terms.ownAddress;
    this.#share = new SessionShare(terms.budget);
    this.#inbound = new InboundSequence(terms.inboundId, terms.settings, this.#share, {
      // A reply that an operation waits for may be behind the backlog, so then the backlog has to grow.
      isBusy: () => this.#running >= MAX_BACKLOG && this.#awaited.size === 0,
      awaitsReply: () => this.#awaited.size > 0,
      deliver: (arrival) => void this.#deliver(arrival),
    });
    this.receiver = accept(this);
    void this.#share.waitFor(this.receiver.admitted);
  }

  async request(message: Message, signal: AbortSignal): Promise<Message> {
    if (this.#inbound.isComplete) throw this.#peerHasClosed();
    message.replyTo = this.#ownAddress;
    const reply = this.#awaited.request(message, signal, () => this.send(message, signal));
    this.#inbound.resume();
    return reply;
  }

  async send(message: Message, signal?: AbortSignal): Promise<void> {
    if (this.isLeaving) throw new CommunicationObjectAbortedException('The session is closing, and sends no more.');
    await this.transmit(message, signal);
  }

  /** A client waits for the service to finish its calls. A service does not let a silent client hold it up. */
  close(): Promise<void> {
    this.#closing ??= this.#close();
    return this.#closing;
  }

  /** Takes a message that the peer has posted. */
  receive(context: RequestContext): void {
    const { message } = context;
    const { position, acknowledgement, ackRequested } = (!this.endedBy && this.hear(message)) || {};
    if (acknowledgement) this.outbound.acknowledge(acknowledgement);
    if (position || ackRequested) this.#acknowledgeSoon();
    if (position) this.#inbound.check(position);
    if (position && this.#inbound.take(context, position)) this.#inbound.resume();
    context.reply(null);
    if (!isProtocol(message, 'TerminateSequence')) return;
    if (this.#inbound.isComplete) this.#peerTerminated.reach();
    else this.fail(new CommunicationException('The other side ended the session before its last message.'), false);
  }

  protected acknowledgement(): Acknowledgement {
    this.#owesAcknowledgement = false;
    return this.#inbound.acknowledgement;
  }

  protected tryAt(message: Message, position: Position): Try<void> {
    return async (signal) => {
      try {
        await this.post(this.stamp(message, { position }), signal);
      } catch (error) {
        if (this.terms.side === 'client' || !(error instanceof HttpStatusException) || error.status !== 413)
          throw error;
        throw new QuotaExceededException(
          "The message is larger than the client's limit. Raise maxReceivedMessageSize on the client's binding.",
        );
      }
    };
  }

  protected override onEnd(reason: Error, told: Promise<unknown>): void {
    this.#awaited.rejectAll(reason);
    this.#inbound.clear();
    for (const milestone of [this.#peerClosed, this.#peerTerminated, this.served]) milestone.reach();
    // Until then the peer's resends must not be refused, or the refusal could overtake the real reason.
    void told.then(() => this.ended.reach());
  }

  async #deliver({ message, position, release }: Arrival): Promise<void> {
    if (message.relatesTo !== undefined) this.#awaited.settle(message);
    if (message.relatesTo !== undefined || isProtocol(message, 'LastMessage')) release();
    else void this.#run(message).then(release);
    if (!position.isLast) return this.#acknowledgeSoon();
    this.#awaited.rejectAll(this.#peerHasClosed());
    this.#peerClosed.reach();
    await this.receiver.ended();
    await this.close().catch(() => {});
  }

  /** A call is over only when its reply has been acknowledged, since both are kept until then. */
  async #run(message: Message): Promise<void> {
    if (this.served.isReached)
      return this.fail(new CommunicationException('A call came after the session had closed.'));
    this.#running++;
    let sent: Promise<void> | undefined;
    const reply = (answer: Message | null): void => {
      if (answer) sent = this.#sendReply(answer);
    };
    await this.receiver.receive({ message, reply });
    this.#running--;
    this.#inbound.resume();
    await sent;
  }

  async #sendReply(reply: Message): Promise<void> {
    const release = this.#share.take(weightOf(reply));
    // A reply that cannot be delivered fails the session, and that is how both sides learn of it.
    await this.send(reply).catch(() => {});
    release();
  }

  /** Waits a moment first, since a quick reply carries the acknowledgement and saves a POST. */
  #acknowledgeSoon(): void {
    this.#owesAcknowledgement = true;
    setImmediate(() => {
      if (!this.#owesAcknowledgement || this.endedBy) return;
      void this.terms.peer.notify(this.stamp(protocolMessage('SequenceAcknowledgement')));
    });
  }

  async #close(): Promise<void> {
    await this.outbound.drain();
    this.isLeaving = true;
    const goodbyes = this.#sayGoodbye();
    await (this.terms.side === 'client' ? goodbyes : this.#linger(goodbyes));
    this.served.reach();
  }

  async #sayGoodbye(): Promise<void> {
    try {
      await this.transmitLast();
      await this.terms.peer.notify(this.stamp(terminateSequence(this.outbound.id)));
      await this.#peerClosed.reached;
      await this.#linger(this.#peerTerminated.reached);
    } catch {
      // Every message has been acknowledged, so a peer that has already gone is no reason to fail.
    }
    this.finish();
  }

  async #linger(until: Promise<void>): Promise<void> {
    const milliseconds = lingerTime(this.terms.settings);
    await attempt({ milliseconds, explain: () => 'No goodbye came.' }, () => until).outcome.catch(() => {});
  }

  #peerHasClosed(): Error {
    return new CommunicationException(`${this.terms.peer.address} has ended the session, so no reply can come.`);
  }
}
