import { FaultException, type Service } from 'wcf-workshop';
import { balances } from './balances.ts';
import { IGiftCards } from './contract.ts';

export class GiftCards implements Service<typeof IGiftCards> {
  static contracts = [IGiftCards];

  Spend({ card, cents }: { card: string; cents: number }): number {
    if (cents < 0) throw new FaultException('The amount is negative.');
    const balance = balances.get(card) ?? 0;
    balances.set(card, balance - cents);
    return balance - cents;
  }
}
