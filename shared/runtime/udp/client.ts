import { hostOf, portOf } from '../channels/addresses.ts';
import type { Channel } from '../channels/channel.ts';
import { connectionError, messageTooLarge } from '../channels/network-errors.ts';
import { PendingReplies } from '../channels/pending-replies.ts';
import { SessionCodec } from '../channels/session-codec.ts';
import { uniqueId } from '../channels/unique-id.ts';
import type { MessageEncoder } from '../encoding/encoder.ts';
import type { Message } from '../messages/message.ts';
import { expectUnicast, openSocket, sendDatagram, tooLargeToSend } from './datagrams.ts';

/** A client's channel over UDP. Nothing connects: each message is one datagram, and so is its reply. */
export async function connectUdp(via: URL, encoder: MessageEncoder, maxReceivedMessageSize: number): Promise<Channel> {
  expectUnicast(via);
  const service = { address: hostOf(via) === 'localhost' ? '127.0.0.1' : hostOf(via), port: portOf(via) };
  const isLoopback = service.address === '127.0.0.1' || service.address === '::1';
  const socket = await openSocket(via, isLoopback ? service.address : undefined, 0);
  const codec = new SessionCodec(encoder, { side: 'client', address: via.href, transport: 'udp' });
  const replies = new PendingReplies();
  let isClosed = false;

  // A call in flight has its own timer, so an idle channel need not keep the process alive.
  socket.unref().on('message', (bytes) => {
    try {
      const reply = codec.decode(bytes);
      reply.properties.isTooLarge = bytes.length > maxReceivedMessageSize;
      replies.settle(reply);
    } catch {
      // Anyone can send to this port, and what cannot be read answers no call.
    }
  });

  async function send(message: Message): Promise<void> {
    // SOAP over UDP wants an id on every message, one-way or not.
    message.messageId ??= uniqueId();
    const bytes = codec.encode(message);
    const refusal = tooLargeToSend(bytes);
    if (refusal) throw refusal;
    await sendDatagram(socket, bytes, service).catch((error) => Promise.reject(connectionError(error, via)));
  }

  async function request(message: Message, signal: AbortSignal): Promise<Message> {
    const reply = await replies.request(message, signal, () => send(message));
    if (reply.properties.isTooLarge) throw messageTooLarge(maxReceivedMessageSize, 'client');
    return reply;
  }

  function abort(): void {
    if (!isClosed) socket.close();
    isClosed = true;
  }

  return { sessionId: null, send, request, abort, close: async () => abort() };
}
