import type { Receiver } from '../channels/channel.ts';
import { asError, CommunicationObjectAbortedException, ProtocolException, TimeoutException } from '../errors.ts';
import { faultMessage } from '../formatting/faults.ts';
import { FaultException } from '../messages/fault.ts';
import type { Message } from '../messages/message.ts';
import { sequenceTerminated, sessionError } from './faults.ts';
import { type Acknowledgement, type Position, type ReliableHeaders, readHeaders, withHeaders } from './headers.ts';
import { OutboundSequence } from './outbound-sequence.ts';
import type { Peer } from './peer.ts';
import { protocolMessage } from './protocol-messages.ts';
import type { ReliableSettings } from './settings.ts';
import { SilenceWatch } from './silence.ts';
import type { Try } from './transmission.ts';

const ABORTED = {
  client: 'The client aborted its channel.',
  service: "Its host was aborted, or the session was idle for longer than receiveTimeout on the service's binding.",
};

/** What the two sides agreed on when the session opened, as one of them sees it. */
export interface SessionTerms {
  readonly side: 'client' | 'service';
  readonly peer: Peer;
  readonly settings: ReliableSettings;
  readonly outboundId: string;
  /** Undefined if nothing but acknowledgements ever comes back. */
  readonly inboundId: string | undefined;
}

/** What the sides that can post messages have in common: a client, and a duplex service. `T` ends a transmission. */
export abstract class SendingSession<T> {
  protected readonly terms: SessionTerms;
  protected readonly outbound: OutboundSequence<T>;
  protected readonly silence: SilenceWatch;
  /** Set once every message has arrived and only the goodbyes are left, whose failure loses nothing. */
  protected isLeaving = false;
  protected endedBy: Error | undefined;

  protected constructor(terms: SessionTerms) {
    const { side, settings, outboundId } = terms;
    this.terms = terms;
    this.outbound = new OutboundSequence(outboundId, settings);
    const askForSign = side === 'client' ? () => this.#keepAlive() : undefined;
    this.silence = new SilenceWatch(settings.inactivityTimeout, (error) => this.fail(error), askForSign);
  }

  protected abstract readonly receiver: Receiver;
  /** What has arrived from the peer so far. It goes out with every message. */
  protected abstract acknowledgement(): Acknowledgement | undefined;
  /** One try at sending the message with that position. */
  protected abstract tryAt(message: Message, position: Position): Try<T>;
  /** Lets go of whatever else the session holds. `told` resolves once the peer has been told, or cannot be. */
  protected onEnd?(reason: Error, told: Promise<unknown>): void;

  abort(): void {
    this.#end(new CommunicationObjectAbortedException(ABORTED[this.terms.side]), true);
  }

  /**
   * Sends a message in the sequence, even if its caller stops waiting: a gap would hold up every later message. As in
   * WCF, a call that times out takes the session with it.
   */
  protected async transmit(message: Message, signal?: AbortSignal): Promise<T> {
    signal?.addEventListener('abort', () => signal.reason instanceof TimeoutException && this.fail(signal.reason));
    try {
      return await this.outbound.send((position) => this.tryAt(message, position));
    } catch (error) {
      this.fail(asError(error));
      throw error;
    }
  }

  protected transmitLast(): Promise<T> {
    return this.outbound.sendLast((position) => this.tryAt(protocolMessage('LastMessage'), position));
  }

  protected stamp(message: Message, headers: ReliableHeaders = {}): Message {
    return withHeaders(message, { ...headers, acknowledgement: this.acknowledgement() });
  }

  /** Posts a message, and gives the response with its headers unless there was none, or it ended the session. */
  protected async post(
    message: Message,
    signal: AbortSignal,
  ): Promise<(ReliableHeaders & { message: Message }) | undefined> {
    const response = await this.terms.peer.post(message, signal);
    const headers = response && this.hear(response);
    return headers && { ...headers, message: response };
  }

  /** Reads the headers of a message from the peer. If the message ends the session, there are none. */
  protected hear(message: Message): ReliableHeaders | undefined {
    this.silence.heard();
    try {
      const headers = readHeaders(message);
      if (headers.acknowledgement) this.outbound.check(headers.acknowledgement);
      if (headers.position && headers.position.id !== this.terms.inboundId) {
        throw new ProtocolException(
          `A message came in the sequence ${headers.position.id}, which is not this session's.`,
        );
      }
      if (!message.fault || headers.position) return headers;
      this.fail(sessionError(message.fault, this.terms.peer.address), false);
    } catch (error) {
      this.fail(asError(error));
    }
    return undefined;
  }

  /** Ends the session, and tells the layers above why. */
  fail(error: Error, tellsPeer = true): void {
    if (this.endedBy) return;
    this.#end(error, tellsPeer);
    if (!this.isLeaving) void this.receiver.ended(error);
  }

  /** Ends the session after a proper close. */
  protected finish(): void {
    this.#end(new CommunicationObjectAbortedException('The session has been closed.'), false);
  }

  #end(reason: Error, tellsPeer: boolean): void {
    if (this.endedBy) return;
    const { peer, inboundId, outboundId } = this.terms;
    this.endedBy = reason;
    this.silence.stop();
    this.outbound.fail(reason);
    // The peer would otherwise keep its side until the inactivity timeout.
    const fault =
      reason instanceof FaultException ? reason : sequenceTerminated(inboundId ?? outboundId, reason.message);
    const told = tellsPeer ? peer.notify(faultMessage(fault)) : Promise.resolve();
    void told.then(() => peer.close());
    this.onEnd?.(reason, told);
  }

  #keepAlive(): void {
    const { outboundId, settings } = this.terms;
    const request = this.stamp(protocolMessage('AckRequested'), { ackRequested: outboundId });
    // A lost one is made up for by the next, and the silence watch has the last word.
    this.post(request, AbortSignal.timeout(Math.ceil(Math.min(settings.inactivityTimeout, 60_000)))).catch(() => {});
  }
}
