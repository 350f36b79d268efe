import type { Service } from 'wcf-workshop';
import { IGrid, type Reading } from './contract.ts';

/** Stands in for the power company, so that you can see your messages. */
export class Grid implements Service<typeof IGrid> {
  static contracts = [IGrid];

  Report({ reading }: { reading: Reading }): string {
    return `${reading.meter} is at ${reading.energy} kWh.`;
  }
}
