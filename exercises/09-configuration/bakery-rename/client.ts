import {
  basicHttpBinding,
  createChannel,
  netTcpBinding,
} from 'wcf-workshop';
import { IBakingPlan, IBreadOrders } from './contract.ts';

export async function runClient(): Promise<void> {
  await using shop = createChannel(
    IBreadOrders,
    basicHttpBinding(),
    'http://localhost:8910/Bakery/orders',
  );
  await shop.Order({ loaves: 40 });
  await shop.Order({ loaves: 25 });

  await using bakehouse = createChannel(
    IBakingPlan,
    netTcpBinding(),
    'net.tcp://localhost:8911/Bakery',
  );
  console.log(`Bake ${await bakehouse.GetLoavesToBake()} loaves.`);
}
