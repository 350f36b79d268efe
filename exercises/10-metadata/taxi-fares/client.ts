import { createFaresClient } from './proxy.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  const km = Number(await ask('Kilometres?', '12'));
  const people = Number(await ask('Passengers?', '2'));
  await using client = createFaresClient();
  const fare = await client.GetFare({ km });
  console.log(`${km} km for ${people}: ${fare.Euros} euros`);
}
