import type { Duplex } from 'node:stream';
import type { WebSocket } from 'ws';
import type { BindingSettings } from '../bindings/settings.ts';
import type { DuplexLink, LinkEvents } from '../channels/duplex-link.ts';
import { messageTooLarge } from '../channels/network-errors.ts';
import type { SessionCodec } from '../channels/session-codec.ts';
import { SocketWriter } from '../channels/socket-writer.ts';
import { asError, CommunicationException } from '../errors.ts';
import type { Message } from '../messages/message.ts';

const CLOSE = { normal: 1000, goingAway: 1001, tooLarge: 1009 };
const LARGEST_INT = 2 ** 31 - 1;
/** How long a refused peer may go on sending. Hanging up on unread bytes could make it miss the reason. */
const DRAIN_MILLISECONDS = 2000;

export const SUBPROTOCOL = 'soap';

/** The options of `ws` that both sides share. The channel times its own closing, and a peer that does not read gets no pongs. */
export function socketOptions({ maxReceivedMessageSize }: BindingSettings): object {
  const maxPayload = Math.min(maxReceivedMessageSize, LARGEST_INT);
  return { maxPayload, perMessageDeflate: false, autoPong: false, closeTimeout: LARGEST_INT };
}

/** One WebSocket message is one envelope, and a close frame says that no more will come. */
export class WebSocketLink implements DuplexLink {
  readonly #webSocket: WebSocket;
  readonly #sendClose: (code?: number) => void;
  readonly #writer: SocketWriter;
  readonly #codec: SessionCodec;
  readonly #options: { readonly isBinary: boolean; readonly limit: number };
  /** A paused `ws` still reports the rest of what it has read. That waits here, not yet decoded. */
  readonly #unreported: (() => void)[] = [];
  #isPaused = false;
  #events: LinkEvents | undefined;

  constructor(
    webSocket: WebSocket,
    socket: Duplex,
    codec: SessionCodec,
    options: { isBinary: boolean; limit: number },
  ) {
    this.#webSocket = webSocket;
    this.#sendClose = webSocket.close.bind(webSocket);
    this.#writer = new SocketWriter(socket);
    this.#codec = codec;
    this.#options = options;
  }

  start(events: LinkEvents): void {
    this.#events = events;
    // `ws` answers a close frame at once, by calling this. A session must first finish the calls that came before it.
    this.#webSocket.close = (code) => this.#inTurn(() => this.#onCloseFrame(code));
    this.#webSocket
      .on('message', (bytes: Buffer) => this.#inTurn(() => this.#onMessage(bytes), this.#isPaused))
      .on('ping', (data) => this.#writer.isFull || this.#webSocket.pong(data))
      .on('error', (error) => this.#onError(error))
      .on('close', () => this.#inTurn(() => this.#broke(new Error('the other side hung up'))));
  }

  write(message: Message): Promise<void> | undefined {
    const bytes = this.#codec.encode(message);
    return this.#writer.write(() => this.#webSocket.send(bytes, { binary: this.#options.isBinary }));
  }

  pause(): void {
    this.#isPaused = true;
    this.#webSocket.pause();
  }

  resume(): void {
    this.#isPaused = false;
    this.#webSocket.resume();
    while (!this.#isPaused && this.#unreported.length > 0) this.#unreported.shift()?.();
  }

  end(): Promise<void> {
    this.#sendClose(CLOSE.normal);
    return this.#writer.flushed();
  }

  release(): void {
    this.abort();
  }

  abort(): void {
    this.#events = undefined;
    this.#unreported.length = 0;
    this.#webSocket.terminate();
  }

  #inTurn(report: () => void, mustWait = false): void {
    if (mustWait || this.#unreported.length > 0) this.#unreported.push(report);
    else report();
  }

  #onMessage(bytes: Buffer): void {
    try {
      this.#events?.arrived(this.#codec.decode(bytes), bytes.length);
    } catch (error) {
      this.#broke(asError(error));
      this.abort();
    }
  }

  #onCloseFrame(code: number | undefined): void {
    if (code === undefined || code === CLOSE.normal || code === CLOSE.goingAway) {
      this.#events?.peerEnded();
      return;
    }
    this.#sendClose(code);
    const timer = setTimeout(() => this.abort(), DRAIN_MILLISECONDS).unref();
    this.#webSocket.once('close', () => clearTimeout(timer));
    // If it was `ws` that refused a frame of the peer's, its error comes first.
    process.nextTick(() => this.#broke(this.#refusal(code)));
  }

  #refusal(code: number): Error {
    if (code !== CLOSE.tooLarge) return new Error(`WebSocket close code ${code}`);
    const { side, address } = this.#codec.end;
    const peer = side === 'client' ? 'service' : 'client';
    return new CommunicationException(
      `A message was too large for the ${peer} (${address}). Raise maxReceivedMessageSize on the ${peer}'s binding.`,
    );
  }

  #onError(error: NodeJS.ErrnoException): void {
    const isTooLarge = /^WS_ERR_UNSUPPORTED_(MESSAGE|DATA_PAYLOAD)_LENGTH$/.test(error.code ?? '');
    this.#broke(isTooLarge ? messageTooLarge(this.#options.limit, this.#codec.end.side) : error);
  }

  #broke(error: Error): void {
    this.#events?.broke(this.#codec.lost(error));
    this.#events = undefined;
  }
}
