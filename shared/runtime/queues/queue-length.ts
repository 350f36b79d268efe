import { parseAddress } from '../channels/addresses.ts';
import { queueName } from './addresses.ts';
import { locate, parseBroker } from './locations.ts';

/**
 * How many messages are in the queue at an address, those that wait for a retry cycle included. One that a service is
 * working on counts too, except on RabbitMQ.
 */
export async function queueLength(address: string, { broker }: { broker?: string } = {}): Promise<number> {
  const uri = parseAddress(address);
  const queue = queueName(uri);
  const store = await locate(uri, parseBroker(broker)).open();
  try {
    return await store.count(queue);
  } finally {
    await store.close();
  }
}
