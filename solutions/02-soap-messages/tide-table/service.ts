import type { Service } from 'wcf-workshop';
import { ITides } from './contract.ts';
import { depthAt } from './depths.ts';

export class Tides implements Service<typeof ITides> {
  static contracts = [ITides];

  GetDepth({
    berth,
    hourOfDay,
  }: {
    berth: string;
    hourOfDay: number;
  }): number {
    return depthAt(berth, hourOfDay);
  }
}
