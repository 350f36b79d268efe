import type { DuplexChannel } from './duplex-channel.ts';
import { type BudgetLimits, SessionBudget } from './session-budget.ts';

/** The sessions that one listener has accepted and that have not closed yet. */
export class OpenSessions {
  readonly budget: SessionBudget;
  readonly #channels = new Set<DuplexChannel>();

  constructor(limits: BudgetLimits) {
    this.budget = new SessionBudget(limits, () => {
      for (const channel of this.#channels) channel.regulate();
    });
  }

  add(channel: DuplexChannel): void {
    this.#channels.add(channel);
    void channel.closed.then(() => this.#channels.delete(channel));
  }

  async allClosed(): Promise<void> {
    await Promise.all([...this.#channels].map(({ closed }) => closed));
  }

  abort(): void {
    for (const channel of this.#channels) channel.abort();
  }
}
