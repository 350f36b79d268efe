import type { Service } from 'wcf-workshop';
import { ICounter } from './contract.ts';

/** Counts the calls that one instance has served. */
class Counter implements Service<typeof ICounter> {
  static contracts = [ICounter];

  #count = 0;

  Next(): number {
    return ++this.#count;
  }
}

export class PerCallCounter extends Counter {
  static behavior = { instanceContextMode: 'perCall' } as const;
}

export class PerSessionCounter extends Counter {
  static behavior = { instanceContextMode: 'perSession' } as const;
}

export class SingleCounter extends Counter {
  static behavior = { instanceContextMode: 'single' } as const;
}
