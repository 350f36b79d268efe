import { createChannel, netMsmqBinding } from 'wcf-workshop';
import { ILoyalty } from './contract.ts';

export async function runClient(): Promise<void> {
  await using till = createChannel(
    ILoyalty,
    netMsmqBinding(),
    'net.msmq://localhost/private/purchases',
  );
  await till.AddPoints({ receipt: 'R-1001', card: 'Ada', points: 10 });
}
