import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { IPostOffice, Island } from './contract.ts';

export async function runClient(): Promise<void> {
  await using client = createChannel(
    IPostOffice,
    basicHttpBinding(),
    'http://localhost:8600/Post',
  );
  for (const island of ['Skye', 'Mull']) {
    const headers = [Island.create(island)];
    const cents = await client.GetPostage({ grams: 100 }, { headers });
    console.log(`100 g on ${island}: ${cents} cents`);
  }
}
