import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { address, ITally } from './contract.ts';

export async function runClient(ask: (question: string, fallback: string) => Promise<string>): Promise<void> {
  await using client = createChannel(ITally, basicHttpBinding(), address);
  const word = await ask('Which word?', 'banana');
  console.log(`${word} has ${await client.Length({ word })} letters`);
}
