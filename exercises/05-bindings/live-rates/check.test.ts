import { setTimeout } from 'node:timers/promises';
import { expect } from 'vitest';
import { basicHttpBinding, type OperationContext, ServiceHost } from 'wcf-workshop';
import { check, closeAfterCheck, errorFrom, guard } from 'wcf-workshop/testing';
import { rateFor } from './client.ts';
import { IRates } from './contract.ts';
import { startHost } from './host.ts';

/** The till's timer starts before this one and shares its clock, so a shorter limit wins on a machine of any speed. */
class SlowBank {
  GetRate(_: unknown, { signal }: OperationContext): Promise<number> {
    return setTimeout(300, 7.5, { signal });
  }
}

async function openSlowBank(): Promise<void> {
  const host = closeAfterCheck(new ServiceHost(SlowBank));
  host.addEndpoint(IRates, basicHttpBinding(), 'http://localhost:8000/Rates');
  await host.open();
}

check("a bank that is slower than the limit gives yesterday's rate", 5, async () => {
  await openSlowBank();
  expect(await rateFor('DKK', 7.4, 20), "rateFor('DKK', 7.4, 20) when the bank needs 300 ms").toBe(7.4);
  expect(await rateFor('PLN', 4.2, 40), "rateFor('PLN', 4.2, 40) when the bank needs 300 ms").toBe(4.2);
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
