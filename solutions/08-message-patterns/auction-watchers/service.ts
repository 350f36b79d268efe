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
  readonly #watchers = new Map<string, Set<Watcher>>();

  Watch({ lot }: { lot: string }, context: OperationContext): void {
    const watcher = context.getCallbackChannel(IWatcher);
    const watchers = this.#watchers.get(lot) ?? new Set();
    this.#watchers.set(lot, watchers.add(watcher));
    context.sessionEnded.then(() => watchers.delete(watcher));
  }

  Bid({ lot, amount }: { lot: string; amount: number }): boolean {
    if (amount <= (this.#highest.get(lot) ?? 0)) return false;
    this.#highest.set(lot, amount);
    for (const watcher of this.#watchers.get(lot) ?? []) {
      void watcher.OnBid({ lot, amount });
    }
    return true;
  }

  CountWatchers({ lot }: { lot: string }): number {
    return this.#watchers.get(lot)?.size ?? 0;
  }
}
