import type { Service } from 'wcf-workshop';
import { ITides } from './contract.ts';
import { depthAt } from './depths.ts';

export class Tides implements Service<typeof ITides> {
  static contracts = [ITides];

  Depth({ place }: { place: string }): number {
    return 0;
  }
}
