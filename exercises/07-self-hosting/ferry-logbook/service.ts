import type { Service } from 'wcf-workshop';
import { IGangway } from './contract.ts';
import type { Logbook } from './logbook.ts';

export class Gangway implements Service<typeof IGangway> {
  static contracts = [IGangway];
  static behavior = { instanceContextMode: 'single' } as const;

  readonly #logbook: Logbook;

  constructor(logbook: Logbook) {
    this.#logbook = logbook;
  }

  async Board({ passenger }: { passenger: string }): Promise<string> {
    await this.#logbook.write(`${passenger} came aboard`);
    return `Welcome, ${passenger}.`;
  }
}
