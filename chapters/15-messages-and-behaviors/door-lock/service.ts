import type { Args, Service } from 'wcf-workshop';
import { IDoorLock } from './contract.ts';

export class DoorLock implements Service<typeof IDoorLock> {
  static contracts = [IDoorLock];

  Unlock({ door, pin }: Args<typeof IDoorLock, 'Unlock'>): boolean {
    if (door === 'cellar') throw new Error('Relay 7 does not answer');
    return door === 'front' && pin === '4711';
  }
}
