import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { IWeights } from './contract.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  const lorry = await ask('Lorry?', 'M-17');
  const kg = Number(await ask('Weight?', '12500'));
  await using client = createChannel(
    IWeights,
    basicHttpBinding(),
    'http://localhost:8000/Weights',
  );
  await client.Submit({ lorry, kg });
  console.log(`Recorded ${kg} kg for ${lorry}`);
}
