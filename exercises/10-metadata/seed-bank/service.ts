import type { Service } from 'wcf-workshop';
import { ISeedBank } from './contract.ts';

const packets = new Map([
  ['emmer', 48],
  ['woad', 5],
]);

export class SeedBank implements Service<typeof ISeedBank> {
  static contracts = [ISeedBank];

  CountPackets({ species }: { species: string }): number {
    return packets.get(species) ?? 0;
  }
}
