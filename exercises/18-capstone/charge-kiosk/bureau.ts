import { setTimeout } from 'node:timers/promises';

/**
 * Asks the card bureau, which takes a moment. K-1000 to K-1999 are good.
 * It throws when the bureau is down, as it always is for K-5000.
 */
export async function isCardGood(card: string): Promise<boolean> {
  await setTimeout(10);
  if (card === 'K-5000') {
    throw new Error('No answer from the bureau for account key 7f3a9c.');
  }
  return /^K-1\d{3}$/.test(card);
}
