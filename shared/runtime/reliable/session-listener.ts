import type { ChannelStack, Listener, ListenOptions, RequestContext } from '../channels/channel.ts';
import { SessionBudget } from '../channels/session-budget.ts';
import { uniqueId } from '../channels/unique-id.ts';
import { asError } from '../errors.ts';
import { faultMessage } from '../formatting/faults.ts';
import { FaultException } from '../messages/fault.ts';
import type { Message } from '../messages/message.ts';
import { actionHeaderFault, endpointUnavailable } from '../messages/standard-faults.ts';
import { connectionLimitReached, faultedSequence, sessionRequired, unknownSequence } from './faults.ts';
import { type ReliableHeaders, readHeaders } from './headers.ts';
import {
  createSequenceResponse,
  isProtocol,
  readCreateSequence,
  readTerminateSequence,
  type SequenceRequest,
} from './protocol-messages.ts';
import type { ReliableSettings } from './settings.ts';

/** One session, as its listener sees it. A method that throws a fault has it sent as the answer. */
export interface ServiceSession {
  /** Gets the response to a CreateSequence, or to a copy of it, to the client. */
  confirm(response: Message, context: RequestContext): Promise<void>;
  receive(context: RequestContext, headers: ReliableHeaders): void;
  fail(error: Error): void;
  abort(): void;
}

/** A session's place in its listener. */
export interface SessionSlot extends SequenceRequest {
  /** The id of the client's sequence. */
  readonly id: string;
  /** What it shares with the endpoint's other sessions. */
  readonly budget: SessionBudget;
  isHostClosing(): boolean;
  /** Says that the session takes no more calls, so that the listener need not wait for it. */
  served(): void;
  /** Gives the place up. Later messages get the fault UnknownSequence. */
  release(): void;
}

/** Starts a session, or throws the fault that refuses it. */
export type StartSession = (slot: SessionSlot) => ServiceSession;

type Place = Omit<ListenOptions, 'accept'>;

/** Listens on a transport without sessions, and sorts what arrives into reliable ones. */
export async function listenForSessions(
  transport: ChannelStack,
  place: Place,
  settings: ReliableSettings,
  start: StartSession,
): Promise<Listener> {
  const sessions = new SessionTable(settings, start);
  const listener = await listenForMessages(transport, place, (context) => sessions.receive(context));
  return {
    uri: listener.uri,
    async close() {
      // The calls in flight still need their resends and acknowledgements, so the transport closes last.
      await sessions.close();
      await listener.close();
    },
    abort() {
      sessions.abort();
      listener.abort();
    },
  };
}

/** Hands each message that arrives to a function, and answers with a fault if that throws. */
export function listenForMessages(
  transport: ChannelStack,
  place: Place,
  handle: (context: RequestContext) => Promise<void>,
): Promise<Listener> {
  const receive = async (context: RequestContext): Promise<undefined> => {
    try {
      await handle(context);
    } catch (error) {
      const reply = faultMessage(error instanceof FaultException ? error : new FaultException(asError(error).message));
      reply.relatesTo = context.message.messageId;
      context.reply(reply);
    }
  };
  return transport.listen({ ...place, accept: () => ({ receive, ended: async () => {} }) });
}

class SessionTable {
  readonly #limit: number;
  readonly #budget: SessionBudget;
  readonly #start: StartSession;
  /** By the ids of both sequences. Without an offer, the MessageID of CreateSequence tells a copy from a new one. */
  readonly #index = new Map<string, { id: string; session: ServiceSession }>();
  readonly #serving = new Set<ServiceSession>();
  /** Sessions that take no more calls, and stay only to repeat their last words. */
  readonly #lingering = new Set<ServiceSession>();
  #onAllServed: (() => void) | undefined;

  constructor(settings: ReliableSettings, start: StartSession) {
    this.#limit = settings.maxSessions;
    this.#budget = new SessionBudget(settings.limits);
    this.#start = start;
  }

  async receive(context: RequestContext): Promise<void> {
    const { message } = context;
    if (isProtocol(message, 'CreateSequence')) return this.#create(context);
    const headers = readHeaders(message);
    const id = sequenceOf(message, headers);
    const session = this.#index.get(indexKey(message, id))?.session;
    // A fault is never answered with another.
    if (!session && message.fault) return context.reply(null);
    if (!session) throw unknownSequence(id);
    try {
      session.receive(context, headers);
    } catch (error) {
      session.fail(asError(error));
      throw error;
    }
  }

  /** Refuses new sessions, and resolves when the host has closed the others. */
  async close(): Promise<void> {
    await new Promise<void>((resolve) => {
      this.#onAllServed = resolve;
      if (this.#serving.size === 0) resolve();
    });
    this.abort();
  }

  abort(): void {
    for (const session of [...this.#serving, ...this.#lingering]) session.abort();
  }

  #create(context: RequestContext): Promise<void> {
    const { message } = context;
    const request = readCreateSequence(message);
    const key = indexKey(message, request.offer ?? message.messageId ?? '');
    const { id, session } = this.#index.get(key) ?? this.#add(message, request, key);
    return session.confirm(createSequenceResponse(message, id), context);
  }

  #add(message: Message, request: SequenceRequest, key: string): { id: string; session: ServiceSession } {
    if (this.#onAllServed) throw endpointUnavailable();
    if (this.#serving.size >= this.#limit) throw connectionLimitReached(this.#limit);
    const [oldest] = this.#lingering;
    if (this.#serving.size + this.#lingering.size >= this.#limit) oldest?.abort();

    const id = uniqueId();
    const names = [indexKey(message, id), key];
    const served = (): void => {
      if (this.#serving.delete(session)) this.#lingering.add(session);
      if (this.#serving.size === 0) this.#onAllServed?.();
    };
    const release = (): void => {
      served();
      if (this.#lingering.delete(session)) for (const name of names) this.#index.delete(name);
    };
    const session = this.#start({
      ...request,
      id,
      budget: this.#budget,
      served,
      release,
      isHostClosing: () => this.#onAllServed !== undefined,
    });
    const entry = { id, session };
    this.#serving.add(session);
    for (const name of names) this.#index.set(name, entry);
    return entry;
  }
}

/** A session belongs to the user who started it. For anyone else, even with its id, it does not exist. */
function indexKey({ properties }: Message, id: string): string {
  return JSON.stringify([properties.identity?.name, id]);
}

/** The id of a sequence that the message names, and by which its session is found. */
function sequenceOf(message: Message, { position, ackRequested, acknowledgement }: ReliableHeaders): string {
  if (position) return position.id;
  if (message.fault) return faultedSequence(message.fault) ?? '';
  if (isProtocol(message, 'TerminateSequence')) return readTerminateSequence(message);
  if (ackRequested && isProtocol(message, 'AckRequested')) return ackRequested;
  if (acknowledgement && isProtocol(message, 'SequenceAcknowledgement')) return acknowledgement.id;
  if (message.action !== undefined) throw sessionRequired(message.action);
  throw actionHeaderFault('MessageAddressingHeaderRequired', 'The message has no WS-Addressing Action header.');
}
