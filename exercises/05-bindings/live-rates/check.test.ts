import { setTimeout } from 'node:timers/promises';
import { expect } from 'vitest';
import { basicHttpBinding, type OperationContext, ServiceHost } from 'wcf-workshop';
import { afterCheck, check, closeAfterCheck, errorFrom, eventually, guard, until } from 'wcf-workshop/testing';
import { rateFor } from './client.ts';
import { IRates } from './contract.ts';
import { startHost } from './host.ts';

/**
 * Opens a bank that needs 300 ms, and an hour for ISK. Gives the calls that it is still working on.
 * The till's timer starts before the bank's and shares its clock, so a shorter limit wins on a machine of any speed.
 */
async function openSlowBank(): Promise<Set<AbortSignal>> {
  const calls = new Set<AbortSignal>();
  class SlowBank {
    GetRate({ currency }: { currency: string }, { signal }: OperationContext): Promise<number> {
      calls.add(signal);
      return setTimeout(currency === 'ISK' ? 3_600_000 : 300, 7.5, { signal }).finally(() => calls.delete(signal));
    }
  }
  const host = new ServiceHost(SlowBank);
  afterCheck(() => host.abort());
  host.addEndpoint(IRates, basicHttpBinding(), 'http://localhost:8000/Rates');
  await host.open();
  return calls;
}

check("a bank that is slower than the limit gives yesterday's rate", 5, async () => {
  const calls = await openSlowBank();
  expect(await rateFor('DKK', 7.4, 20), "rateFor('DKK', 7.4, 20) when the bank needs 300 ms").toBe(7.4);
  expect(await rateFor('PLN', 4.2, 40), "rateFor('PLN', 4.2, 40) when the bank needs 300 ms").toBe(4.2);
  const rate = await eventually(
    rateFor('ISK', 143, 40),
    'rateFor to give up on a silent bank (closing a channel waits for a call that is still running)',
  );
  expect(rate, "rateFor('ISK', 143, 40) while the bank stays silent").toBe(143);
  await until(() => calls.size === 0, 'the call that rateFor gave up on to end');
});

guard('a slow answer within the limit is used', async () => {
  await openSlowBank();
  expect(await rateFor('DKK', 7.4, 50_000), "rateFor('DKK', 7.4, 50000) when the bank needs 300 ms").toBe(7.5);
});

guard('other errors reach the caller', async () => {
  const absent = await errorFrom(rateFor('USD', 1, 50_000), 'Asking a bank that is not there');
  expect(absent.name, 'the error when the bank is not there').toBe('EndpointNotFoundException');
  closeAfterCheck(await startHost());
  const refused = await errorFrom(rateFor('XXX', 1, 50_000), 'Asking for an unknown currency');
  expect(refused.name, 'the error for an unknown currency').toBe('FaultException');
});
