import { FaultException, type Service } from 'wcf-workshop';
import { balances } from './balances.ts';
import { IGiftCards, LowBalance, UnknownCard } from './contract.ts';

export class GiftCards implements Service<typeof IGiftCards> {
  static contracts = [IGiftCards];

  Spend({ card, cents }: { card: string; cents: number }): number {
    if (cents < 0) throw new FaultException('The amount is negative.');
    const balance = balances.get(card);
    if (balance === undefined) {
      throw new FaultException(`There is no card ${card}.`, {
        type: UnknownCard,
        detail: { Card: card },
      });
    }
    if (cents > balance) {
      throw new FaultException('The card does not hold enough.', {
        type: LowBalance,
        detail: { Balance: balance, Shortfall: cents - balance },
      });
    }
    balances.set(card, balance - cents);
    return balance - cents;
  }
}
