import { expect } from 'vitest';
import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { answering, captureOutput, check, closeAfterCheck } from 'wcf-workshop/testing';
import { runClient } from './client.ts';
import { IParcels } from './contract.ts';

/** Opens a courier with countries and prices of its own, and gives the list of the operations called on it. */
async function openCourier(): Promise<string[]> {
  const calls: string[] = [];
  class Courier {
    DeliversTo({ country }: { country: string }): boolean {
      calls.push('DeliversTo');
      return ['Chile', 'Vietnam'].includes(country);
    }

    GetPrice({ country, grams }: { country: string; grams: number }): number {
      calls.push('GetPrice');
      return country.length * 100 + grams;
    }
  }
  const host = closeAfterCheck(new ServiceHost(Courier));
  host.addEndpoint(IParcels, basicHttpBinding(), 'http://localhost:8200/Courier/parcels');
  await host.open();
  return calls;
}

async function expectLine(country: string, grams: number, line: string): Promise<void> {
  const lines = await captureOutput(() => runClient(answering(country, String(grams))));
  expect(lines, `what the client prints for ${grams} grams to ${country}`).toContain(line);
}

check("the client prints the courier's price", 3, async () => {
  await openCourier();
  await expectLine('Chile', 250, 'Price: 750 cents');
  await expectLine('Vietnam', 4001, 'Price: 4701 cents');
});

check('where there is no delivery, it says so and asks for no price', 2, async () => {
  const calls = await openCourier();
  await expectLine('Atlantis', 250, 'No delivery to Atlantis');
  await expectLine('Norway', 900, 'No delivery to Norway');
  expect(calls, 'the operations called for those two parcels').toEqual(['DeliversTo', 'DeliversTo']);
});
