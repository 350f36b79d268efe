import {
  createChannel,
  netMsmqBinding,
  queueLength,
  transactionScope,
  udpBinding,
} from 'wcf-workshop';
import { IDoorbell, IOrders } from './contract.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

const QUEUE = 'net.msmq://localhost/private/orders';

export async function runClient(ask: Ask): Promise<void> {
  await using doorbell = createChannel(
    IDoorbell,
    udpBinding(),
    'soap.udp://localhost:8090/Doorbell',
  );
  await doorbell.Ring();

  const basket = await ask('Items, with commas between?', 'tea, mug');
  const items = basket.split(',').map((item) => item.trim());
  try {
    await placeOrders(items);
    console.log(`Ordered: ${items.join(', ')}`);
  } catch (error) {
    console.log(`Nothing was ordered. ${(error as Error).message}`);
  }
  console.log(`Messages in the queue: ${await queueLength(QUEUE)}`);
}

async function placeOrders(items: string[]): Promise<void> {
  await using orders = createChannel(IOrders, netMsmqBinding(), QUEUE);
  await transactionScope(async () => {
    for (const item of items) {
      if (item === '') throw new Error('An item has no name.');
      await orders.PlaceOrder({ item });
    }
  });
}
