import { setImmediate } from 'node:timers/promises';
import { expect } from 'vitest';
import { netTcpBinding } from 'wcf-workshop';
import {
  afterCheck,
  check,
  connect,
  eventually,
  guard,
  hostService,
  recordMessages,
  until,
} from 'wcf-workshop/testing';
import { bank } from './bank.ts';
import { IHuts } from './contract.ts';
import { Huts } from './service.ts';

interface Office {
  /** The walkers whose cards the bank was asked to charge. */
  charged: string[];
  book(walker: string, hut: string): Promise<boolean>;
  /** Lets the bank answer for the walker named Slow, whom it keeps waiting until then. */
  release(): void;
}

async function openOffice(): Promise<Office> {
  const { address } = await hostService(Huts, IHuts, netTcpBinding());
  const charged: string[] = [];
  let release = (): void => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  afterCheck(release);
  bank.charge = async (walker) => {
    charged.push(walker);
    if (walker === 'Slow') await released;
    return walker !== 'Skint';
  };
  return { charged, release, book: (walker, hut) => connect(IHuts, netTcpBinding(), address).Book({ hut, walker }) };
}

/** Has Ben ask for a hut while Slow's booking of it waits for the bank. Gives both answers. */
async function race({ book, charged, release }: Office, hut: string): Promise<boolean[]> {
  const { requests } = recordMessages();
  const first = book('Slow', hut);
  await until(() => charged.length > 0, 'the first charge');
  const second = book('Ben', hut);
  await until(() => requests.length > 1, 'the second booking');
  await setImmediate();
  release();
  return Promise.all([first, second]);
}

check('of two overlapping bookings of a hut, only the first succeeds', 5, async () => {
  expect(await race(await openOffice(), 'Eagle Hut'), 'the answers to the two walkers').toEqual([true, false]);
});

check('the walker who is too late is not charged', 3, async () => {
  const office = await openOffice();
  await race(office, 'Lake Hut');
  expect(office.charged, 'the walkers who were charged').toEqual(['Slow']);
});

guard('a declined card leaves the hut free, and a good one takes it', async () => {
  const { book } = await openOffice();
  expect(await book('Skint', 'Pine Hut'), 'a booking with a bad card').toBe(false);
  expect(await book('Ann', 'Pine Hut'), 'the next booking of that hut').toBe(true);
  await book('Skint', 'Fir Hut');
  expect(await book('Ben', 'Pine Hut'), 'a booking of that hut, after a bad card for another').toBe(false);
});

guard('a slow card does not hold up the booking of another hut', async () => {
  const { book, charged, release } = await openOffice();
  const slow = book('Slow', 'Snow Hut');
  await until(() => charged.length > 0, 'the first charge');
  const other = eventually(book('Ann', 'Rock Hut'), 'the booking of another hut, while one card was slow');
  expect(await other.finally(release), 'the booking of the other hut').toBe(true);
  await slow;
});
