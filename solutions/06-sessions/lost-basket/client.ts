import { createChannel, wsHttpBinding } from 'wcf-workshop';
import { IBasket } from './contract.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  const titles = [
    await ask('A book?', 'Emma'),
    await ask('Another?', 'Ulysses'),
  ];
  await using client = createChannel(
    IBasket,
    wsHttpBinding({ reliableSession: { enabled: true } }),
    'http://localhost:8000/Basket',
  );
  for (const title of titles) {
    await client.Add({ title });
    console.log(`Added ${title}`);
  }
  const basket = await client.GetTitles();
  console.log(`In the basket: ${basket.join(', ') || 'nothing'}`);
}
