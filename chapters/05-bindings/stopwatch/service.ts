import type { Service } from 'wcf-workshop';
import { IEcho, type Reading } from './contract.ts';

/** Does no work, so that all the time measured is the binding's. */
export class EchoService implements Service<typeof IEcho> {
  static contracts = [IEcho];

  Echo({ readings }: { readings: Reading[] }): Reading[] {
    return readings;
  }
}
