import { randomUUID } from 'node:crypto';
import type { BindingSettings } from '../bindings/settings.ts';
import type { Channel } from '../channels/channel.ts';
import type { MessageEncoder } from '../encoding/encoder.ts';
import { InvalidOperationException } from '../errors.ts';
import type { Message } from '../messages/message.ts';
import { queueName } from './addresses.ts';
import { locate } from './locations.ts';
import { type Outgoing, Sender } from './sender.ts';
import type { QueueSettings } from './settings.ts';
import { currentTransaction } from './transaction.ts';

/** A client's channel to a queue. It never meets the service: a call is over once the store has its message. */
export async function connectToQueue(
  via: URL,
  encoder: MessageEncoder,
  { broker, sendTimeout, timeToLive, deadLetterQueue }: QueueSettings & BindingSettings,
): Promise<Channel> {
  const queue = queueName(via);
  const sender = new Sender(locate(via, broker), sendTimeout);
  await sender.open();

  function prepare(message: Message): Outgoing {
    const { bytes: body, contentType } = encoder.encode(message);
    const expiresAt = Number.isFinite(timeToLive) ? Math.round(Date.now() + timeToLive) : undefined;
    const end = { side: 'client', direction: 'sent', transport: 'queue', address: via.href } as const;
    const event = { ...end, size: body.length, contentType, message, envelope: message.envelope };
    return { queue, body, label: { id: randomUUID(), expiresAt, deadLetterQueue }, event };
  }

  return {
    sessionId: null,
    request: () => Promise.reject(new InvalidOperationException('A queue carries no replies.')),
    async send(message, signal) {
      const transaction = currentTransaction.getStore();
      if (transaction) transaction.enlist(sender, prepare(message));
      else await sender.send([prepare(message)], signal);
    },
    close: () => sender.close(),
    abort: () => void sender.close(),
  };
}
