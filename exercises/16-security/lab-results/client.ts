import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { ILab } from './contract.ts';
import { publishedCertificate } from './published.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  const sample = await ask('Sample?', 'S-104');
  await using client = createChannel(
    ILab,
    basicHttpBinding(),
    'http://localhost:8000/Lab',
  );
  console.log(`${sample}: ${await client.GetResult({ sample })}`);
}
