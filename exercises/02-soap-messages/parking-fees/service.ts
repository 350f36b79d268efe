import type { Service } from 'wcf-workshop';
import { IParking } from './contract.ts';

/** Fees are in cents. */
export class Parking implements Service<typeof IParking> {
  static contracts = [IParking];

  VisitorFee({ minutes }: { minutes: number }): number {
    return minutes * 4;
  }

  ResidentFee({
    minutes,
    permit,
  }: {
    minutes: number;
    permit: string;
  }): number {
    return permit.startsWith('R-') ? minutes : this.VisitorFee({ minutes });
  }
}
