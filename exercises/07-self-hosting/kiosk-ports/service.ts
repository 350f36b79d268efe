import type { Service } from 'wcf-workshop';
import { IKiosk } from './contract.ts';

export class Kiosk implements Service<typeof IKiosk> {
  static contracts = [IKiosk];
  static behavior = { instanceContextMode: 'single' } as const;

  readonly #exhibit: string;

  constructor(exhibit: string) {
    this.#exhibit = exhibit;
  }

  GetExhibit(): string {
    return this.#exhibit;
  }
}
