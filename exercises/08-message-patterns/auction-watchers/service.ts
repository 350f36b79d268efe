import type {
  ContractProxy,
  OperationContext,
  Service,
} from 'wcf-workshop';
import { IAuction, IWatcher } from './contract.ts';

/** What `getCallbackChannel(IWatcher)` gives: a proxy for one client. */
type Watcher = ContractProxy<typeof IWatcher>;

export class Auction implements Service<typeof IAuction> {
  static contracts = [IAuction];
  static behavior = { instanceContextMode: 'single' } as const;

  readonly #highest = new Map<string, number>();

  Watch({ lot }: { lot: string }, context: OperationContext): void {
    throw new Error('Watch is not written yet.');
  }

  Bid({ lot, amount }: { lot: string; amount: number }): boolean {
    if (amount <= (this.#highest.get(lot) ?? 0)) return false;
    this.#highest.set(lot, amount);
    return true;
  }

  CountWatchers({ lot }: { lot: string }): number {
    throw new Error('CountWatchers is not written yet.');
  }
}
