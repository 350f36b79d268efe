import { Account, type BudgetLimits, type Release } from '../channels/session-budget.ts';

/**
 * The replies that all the sessions of an endpoint keep for resending. An idle client leaves its last one
 * unacknowledged for minutes, so a full store cannot wait for room: it drops the oldest, which has most likely arrived.
 */
export class KeptReplies {
  readonly #account: Account;
  readonly #oldestFirst = new Set<() => void>();

  constructor(limits: BudgetLimits) {
    this.#account = new Account(limits, 1);
  }

  /** `onDropped` is called if the reply has to go before it is released. */
  keep(weight: number, onDropped: () => void): Release {
    for (const dropOldest of this.#oldestFirst) {
      if (!this.#account.isFull) break;
      dropOldest();
    }
    const giveBack = this.#account.take(weight);
    const release = (): void => {
      if (this.#oldestFirst.delete(drop)) giveBack();
    };
    const drop = (): void => {
      release();
      onDropped();
    };
    this.#oldestFirst.add(drop);
    return release;
  }
}
