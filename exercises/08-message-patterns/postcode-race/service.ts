import { setTimeout } from 'node:timers/promises';
import {
  type Args,
  FaultException,
  type OperationContext,
  type Service,
} from 'wcf-workshop';
import { IPostcodes } from './contract.ts';

const towns = new Map([
  ['3011', 'Bern'],
  ['8001', 'Zurich'],
]);

export class Postcodes implements Service<typeof IPostcodes> {
  static contracts = [IPostcodes];

  async GetTown(
    { postcode }: Args<typeof IPostcodes, 'GetTown'>,
    { address, signal }: OperationContext,
  ): Promise<string> {
    if (address.endsWith('broken')) throw new FaultException('Closed.');
    const delay = address.endsWith('slow') ? 5000 : 100;
    await setTimeout(delay, undefined, { signal });
    return towns.get(postcode) ?? 'an unknown town';
  }
}
