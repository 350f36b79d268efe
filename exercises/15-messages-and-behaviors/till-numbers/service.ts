import { FaultException, type Service } from 'wcf-workshop';
import { IPrices } from './contract.ts';

const cents = new Map([
  ['bread', 240],
  ['milk', 119],
]);

export class Prices implements Service<typeof IPrices> {
  static contracts = [IPrices];

  GetCents({ item }: { item: string }): number {
    const price = cents.get(item);
    if (price !== undefined) return price;
    throw new FaultException(`We do not sell ${item}.`);
  }

  CountItems(): number {
    return cents.size;
  }
}
