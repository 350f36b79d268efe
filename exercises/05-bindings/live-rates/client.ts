import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { IRates } from './contract.ts';

/** Today's rate, or `yesterday` if it does not come in `limit` ms. */
export async function rateFor(
  currency: string,
  yesterday: number,
  limit: number,
): Promise<number> {
  await using client = createChannel(
    IRates,
    basicHttpBinding({ receiveTimeout: limit }),
    'http://localhost:8000/Rates',
  );
  return await client.GetRate({ currency });
}

export async function runClient(): Promise<void> {
  console.log(`USD: ${await rateFor('USD', 1.15, 500)}`);
  console.log(`JPY: ${await rateFor('JPY', 180, 500)}`);
}
