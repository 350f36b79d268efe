import type { Service } from 'wcf-workshop';
import { ILicences } from './contract.ts';
import { pool } from './pool.ts';

export class Licences implements Service<typeof ILicences> {
  static contracts = [ILicences];

  #hasLicence = false;

  Borrow(): boolean {
    if (!this.#hasLicence) this.#hasLicence = pool.take();
    return this.#hasLicence;
  }

  [Symbol.dispose](): void {
    if (this.#hasLicence) pool.giveBack();
  }
}
