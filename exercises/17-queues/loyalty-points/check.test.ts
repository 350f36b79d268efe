import { expect } from 'vitest';
import { netMsmqBinding, queueLength } from 'wcf-workshop';
import { check, guard, hostService, until } from 'wcf-workshop/testing';
import { ILoyalty } from './contract.ts';
import { Loyalty } from './service.ts';

type Purchase = [receipt: string, card: string, points: number];

/** Queues the purchases, and waits until they are dealt with. The mail server fails at its first `failures` tries. */
async function serve(failures: number, ...purchases: Purchase[]) {
  const mails: string[] = [];
  let tries = 0;
  const loyalty = new Loyalty(async (card, balance) => {
    if (++tries <= failures) throw new Error('The mail server is busy.');
    mails.push(`${card}: ${balance}`);
  });
  const binding = netMsmqBinding({ receiveRetryCount: 3, maxRetryCycles: 0, receiveErrorHandling: 'move' });
  const { client, address } = await hostService(loyalty, ILoyalty, binding);
  for (const [receipt, card, points] of purchases) await client.AddPoints({ receipt, card, points });
  await until(async () => (await queueLength(address)) === 0, 'the queue to empty');
  return { loyalty, mails, poisoned: await queueLength(`${address};poison`) };
}

guard('different purchases all count, though they are for the same card and points', async () => {
  const { mails } = await serve(0, ['R-1', 'Ada', 10], ['R-2', 'Ada', 10], ['R-3', 'Bo', 4]);
  expect(mails, 'the mails sent').toEqual(['Ada: 10', 'Ada: 20', 'Bo: 4']);
});

check('when the mail fails and then works, the points count once and the mail is sent', 2, async () => {
  const { loyalty, mails } = await serve(2, ['R-1', 'Cy', 7], ['R-2', 'Cy', 5]);
  expect(loyalty.balanceOf('Cy'), 'the balance after purchases of 7 and 5').toBe(12);
  expect(mails, 'the mails sent').toEqual(['Cy: 7', 'Cy: 12']);
});

check('when the mail never works, the points count once and the message ends in the poison queue', 2, async () => {
  const { loyalty, poisoned } = await serve(50, ['R-8', 'Di', 25]);
  expect(loyalty.balanceOf('Di'), 'the balance after a purchase of 25').toBe(25);
  expect(poisoned, 'the number of messages in the poison queue').toBe(1);
});

check('a purchase that a till sends again brings no points and no mail', 2, async () => {
  const { loyalty, mails, poisoned } = await serve(0, ['R-4', 'Eve', 3], ['R-5', 'Eve', 8], ['R-4', 'Eve', 3]);
  expect(loyalty.balanceOf('Eve'), 'the balance after 3, 8 and the same 3 again').toBe(11);
  expect(mails, 'the mails sent').toEqual(['Eve: 3', 'Eve: 11']);
  expect(poisoned, 'the number of messages in the poison queue (a repeat is no error)').toBe(0);
});
