import type { Service } from 'wcf-workshop';
import { IParcels } from './contract.ts';

const centsPerKilo = new Map([
  ['Norway', 575],
  ['Portugal', 420],
]);

export class Parcels implements Service<typeof IParcels> {
  static contracts = [IParcels];

  DeliversTo({ country }: { country: string }): boolean {
    return centsPerKilo.has(country);
  }

  GetPrice({ country, grams }: { country: string; grams: number }): number {
    const rate = centsPerKilo.get(country);
    if (rate === undefined) throw new Error(`No rate for ${country}.`);
    return rate * Math.ceil(grams / 1000);
  }
}
