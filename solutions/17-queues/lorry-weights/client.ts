import { createChannel, netMsmqBinding } from 'wcf-workshop';
import { IWeights } from './contract.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  const lorry = await ask('Lorry?', 'M-17');
  const kg = Number(await ask('Weight?', '12500'));
  await using client = createChannel(
    IWeights,
    netMsmqBinding(),
    'net.msmq://localhost/private/weights',
  );
  await client.Submit({ lorry, kg });
  console.log(`Queued ${kg} kg for ${lorry}`);
}
