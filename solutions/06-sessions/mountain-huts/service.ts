import type { Service } from 'wcf-workshop';
import { bank } from './bank.ts';
import { IHuts } from './contract.ts';

export class Huts implements Service<typeof IHuts> {
  static contracts = [IHuts];
  static behavior = {
    instanceContextMode: 'single',
    concurrencyMode: 'multiple',
  } as const;

  readonly #taken = new Set<string>();

  async Book({
    hut,
    walker,
  }: {
    hut: string;
    walker: string;
  }): Promise<boolean> {
    if (this.#taken.has(hut)) return false;
    // Claimed before the await, which is where other calls get their turn.
    this.#taken.add(hut);
    const isPaid = await bank.charge(walker);
    if (!isPaid) this.#taken.delete(hut);
    return isPaid;
  }
}
