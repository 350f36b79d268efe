import {
  basicHttpBinding,
  createChannel,
  TimeoutException,
} from 'wcf-workshop';
import { IRates } from './contract.ts';

/** Today's rate, or `yesterday` if it does not come in `limit` ms. */
export async function rateFor(
  currency: string,
  yesterday: number,
  limit: number,
): Promise<number> {
  await using client = createChannel(
    IRates,
    basicHttpBinding({ sendTimeout: limit }),
    'http://localhost:8000/Rates',
  );
  try {
    return await client.GetRate({ currency });
  } catch (error) {
    if (error instanceof TimeoutException) return yesterday;
    throw error;
  }
}

export async function runClient(): Promise<void> {
  console.log(`USD: ${await rateFor('USD', 1.15, 500)}`);
  console.log(`JPY: ${await rateFor('JPY', 180, 500)}`);
}
