import { type Args, FaultException, type Service } from 'wcf-workshop';
import { IPensions } from './contract.ts';

export class Pensions implements Service<typeof IPensions> {
  static contracts = [IPensions];

  Forecast({ member, age }: Args<typeof IPensions, 'Forecast'>): number {
    if (member.Password === '') throw new FaultException('Sign in first.');
    if (age < 60) throw new RangeError(`Nobody can retire at ${age}.`);
    if (age > 99) throw new Error(`No row ${age} in the table LIFE_2019`);
    return 900 + 40 * (age - 60);
  }
}
