import type { Service } from 'wcf-workshop';
import { IBoxOffice } from './contract.ts';
import { allSeats, firstFreeSeat, takenSeats } from './seats.ts';

export class BoxOffice implements Service<typeof IBoxOffice> {
  static contracts = [IBoxOffice];

  Book({ seat }: { seat: string }): string {
    if (!allSeats.includes(seat)) {
      throw new Error(`There is no seat ${seat}.`);
    }
    if (takenSeats.has(seat)) {
      throw new Error(`Seat ${seat} is taken.`);
    }
    takenSeats.add(seat);
    return `Seat ${seat} is yours.`;
  }
}
