import type { Args, Service } from 'wcf-workshop';
import { IWeights } from './contract.ts';

export class Billing implements Service<typeof IWeights> {
  static contracts = [IWeights];

  Submit({ lorry, kg }: Args<typeof IWeights, 'Submit'>): void {
    console.log(`Billing: ${lorry} weighs ${kg} kg`);
  }
}
