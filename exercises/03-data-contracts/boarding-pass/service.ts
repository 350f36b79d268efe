import type { Service } from 'wcf-workshop';
import { IGate, Passenger } from './contract.ts';

export class Gate implements Service<typeof IGate> {
  static contracts = [IGate];

  PrintPass({ passenger }: { passenger: Passenger }): string {
    return '';
  }
}
