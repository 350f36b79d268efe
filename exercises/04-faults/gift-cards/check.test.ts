import { expect } from 'vitest';
import {
  basicHttpBinding,
  type Client,
  type DataType,
  dataContract,
  FaultException,
  int,
  isFault,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';
import { check, connect, errorFrom, guard, hostService } from 'wcf-workshop/testing';
import { balances } from './balances.ts';
import { IGiftCards } from './contract.ts';
import { GiftCards } from './service.ts';

const UnknownCard = dataContract('UnknownCard', { Card: string }, { clrNamespace: 'GiftCards' });
const LowBalance = dataContract('LowBalance', { Balance: int, Shortfall: int }, { clrNamespace: 'GiftCards' });
const Expected = serviceContract('IGiftCards', {
  Spend: operation({ params: { card: string, cents: int }, returns: int, faults: [UnknownCard, LowBalance] }),
});

/** Connects a till, when the only card that was sold is GC-7, with this balance. */
async function tillFor(balance: number): Promise<Client<typeof Expected>> {
  balances.clear();
  balances.set('GC-7', balance);
  const { address } = await hostService(GiftCards, IGiftCards);
  return connect(Expected, basicHttpBinding(), address);
}

async function expectFault<T>(call: Promise<number>, what: string, type: DataType<T>, detail: T): Promise<void> {
  const error = await errorFrom(call, what);
  if (!(error instanceof FaultException)) throw error;
  if (!isFault(error, type))
    expect.unreachable(`${what} gave a fault with no ${type.name} detail in ${type.namespace}.`);
  expect(error.detail, `the detail of the ${type.name} fault`).toEqual(detail);
}

check('Spend declares UnknownCard and LowBalance', 2, () => {
  const declared = IGiftCards.operations.flatMap(({ faults }) => faults.map(({ detail }) => detail.name));
  expect(declared.toSorted(), 'the faults that Spend declares').toEqual(['LowBalance', 'UnknownCard']);
});

check('a card that was never sold gives UnknownCard', 2, async () => {
  const till = await tillFor(900);
  for (const card of ['GC-999', 'nonsense', 'GC-999']) {
    await expectFault(till.Spend({ card, cents: 10 }), `Spending from ${card}`, UnknownCard, { Card: card });
  }
});

check('spending too much gives LowBalance, and takes nothing', 2, async () => {
  const till = await tillFor(900);
  for (const [cents, Shortfall] of [
    [1000, 100],
    [901, 1],
  ] as const) {
    await expectFault(till.Spend({ card: 'GC-7', cents }), `Spending ${cents} of 900`, LowBalance, {
      Balance: 900,
      Shortfall,
    });
  }
});

check('a card can be emptied, and is then still known', 1, async () => {
  const till = await tillFor(300);
  expect(await till.Spend({ card: 'GC-7', cents: 300 }), 'what is left after spending 300 of 300').toBe(0);
  await expectFault(till.Spend({ card: 'GC-7', cents: 5 }), 'Spending 5 of 0', LowBalance, {
    Balance: 0,
    Shortfall: 5,
  });
});

guard('a negative amount is still refused', async () => {
  const till = await tillFor(900);
  await errorFrom(till.Spend({ card: 'GC-7', cents: -100 }), 'Spending -100');
  expect(balances.get('GC-7'), 'what is left of 900 after that').toBe(900);
});

guard('ordinary spending still works', async () => {
  const till = await tillFor(900);
  expect(await till.Spend({ card: 'GC-7', cents: 250 }), 'what is left after spending 250 of 900').toBe(650);
  expect(await till.Spend({ card: 'GC-7', cents: 50 }), 'what is left after spending 50 more').toBe(600);
});
