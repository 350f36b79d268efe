import type { Service } from 'wcf-workshop';
import { IDocks } from './contract.ts';

const freeBikes = new Map([
  ['Harbour', 7],
  ['Museum', 2],
]);

export class Docks implements Service<typeof IDocks> {
  static contracts = [IDocks];

  FreeBikes({ station }: { station: string }): number {
    return freeBikes.get(station) ?? 0;
  }
}
