import type { MessageEncoder } from '../encoding/encoder.ts';
import type { Message } from '../messages/message.ts';
import type { ClientCredentials, ClientGuard, ServiceCredentials, ServiceGuard } from './credentials.ts';

// What every transport provides and every protocol layer wraps. Above this line nothing knows how messages travel.

/** The sending half of a conversation: a client's way to its service, or a service's way back to that client. */
export interface Channel {
  /** Null if the channel has no session. */
  readonly sessionId: string | null;
  /** Sends a request and resolves with its reply, which may be a fault. When the signal aborts, it may stop trying. */
  request(message: Message, signal: AbortSignal): Promise<Message>;
  /** Sends a one-way message, and resolves once the transport has taken it. */
  send(message: Message, signal: AbortSignal): Promise<void>;
  /** Ends the conversation politely. Messages already handed over are still sent. */
  close(signal: AbortSignal): Promise<void>;
  /** Drops the conversation at once. It is safe to call at any time, and more than once. */
  abort(): void;
}

/** A message that has arrived, and the way to answer it. */
export interface RequestContext {
  readonly message: Message;
  /** Over HTTP: the bytes that it came in, headers included. */
  readonly size?: number;
  /** Called once: with the reply, or with null before a one-way operation runs. */
  readonly reply: (message: Message | null) => void;
  /** For a transport without sessions: calls the listener if the caller goes away before the reply. */
  onAbandoned?(listener: () => void): void;
}

/** The receiving half of a conversation, which the transport feeds. Neither method rejects. */
export interface Receiver {
  /** Set if the session has to wait for a place at its host. It resolves when the wait is over. */
  readonly admitted?: Promise<void> | undefined;
  /** Resolves when the operation has finished: with its error if it failed or was refused. */
  receive(request: RequestContext): Promise<Error | undefined>;
  /**
   * No more messages will come: the peer has closed its side, or (with an error) the channel has broken. Resolves when
   * the messages received have been dealt with, after which the transport closes its own side.
   */
  ended(error?: Error): Promise<void>;
}

export interface ConnectOptions {
  /** The endpoint's address, for the To header. */
  readonly to: URL;
  /** Where to connect: the same, unless a gateway stands in between. */
  readonly via: URL;
  /** Takes the service's callbacks, and learns when the session ends. */
  readonly receiver: Receiver;
  readonly signal: AbortSignal;
  readonly credentials?: ClientCredentials;
  /** What a security layer makes of the credentials, for the HTTP transport under it. */
  readonly guard?: ClientGuard;
}

export interface ListenOptions {
  readonly uri: URL;
  readonly credentials?: ServiceCredentials;
  /** What a security layer makes of the credentials, for the HTTP transport under it. */
  readonly guard?: ServiceGuard;
  /** Called for each session; or, by a transport without sessions, once, with a channel that cannot send. */
  accept(channel: Channel): Receiver;
  /** Faults the whole host, for a listener that must not go on. */
  fault?(error: Error): void;
}

export interface Listener {
  /** Where it listens, with the real port if port 0 was asked for. */
  readonly uri: URL;
  /** Takes nothing new, and resolves when what it had accepted has ended. The host closes the sessions meanwhile. */
  close(): Promise<void>;
  abort(): void;
}

/** What a stack can do. Contracts are checked against this, and WSDL describes it. */
export interface StackTraits {
  readonly transport: 'http' | 'tcp' | 'pipe' | 'websocket' | 'udp' | 'queue';
  readonly encoding: MessageEncoder['encoding'];
  readonly hasSession: boolean;
  /** Whether the service can send to the client, as callbacks need. */
  readonly isDuplex: boolean;
  /** Whether nothing can come back, so that every operation must be one-way. */
  readonly isOneWayOnly?: boolean;
  /** Set if the session is WS-ReliableMessaging's. Times are in milliseconds. */
  readonly reliableSession?: { ordered: boolean; inactivityTimeout: number; acknowledgementInterval: number };
  /** Set if it is secured. `basic` is a password in an HTTP header, and `userName` one in a SOAP header. */
  readonly security?: { readonly hasTls: boolean; readonly credential: 'none' | 'basic' | 'userName' };
}

/** A transport with its encoder, and any protocol layers over it. A layer is a function from one stack to another. */
export interface ChannelStack {
  readonly traits: StackTraits;
  connect(options: ConnectOptions): Promise<Channel>;
  listen(options: ListenOptions): Promise<Listener>;
}
