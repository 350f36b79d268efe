import { setTimeout } from 'node:timers/promises';
import { FaultException, type Service } from 'wcf-workshop';
import { IRates } from './contract.ts';

export class Rates implements Service<typeof IRates> {
  static contracts = [IRates];

  async GetRate({ currency }: { currency: string }): Promise<number> {
    if (currency === 'USD') return 1.17;
    if (currency === 'JPY') return await setTimeout(2000, 181.4);
    throw new FaultException(`The bank does not deal in ${currency}.`);
  }
}
