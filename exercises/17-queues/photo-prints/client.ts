import { createChannel, netMsmqBinding } from 'wcf-workshop';
import { IPrints } from './contract.ts';

export async function runClient(): Promise<void> {
  await using kiosk = createChannel(
    IPrints,
    netMsmqBinding(),
    'net.msmq://localhost/private/prints',
  );
  for (const photo of ['beach.jpg', 'cat.tmp', 'garden.jpg']) {
    await kiosk.Print({ photo });
  }
}
