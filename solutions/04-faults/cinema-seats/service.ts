import { FaultException, type Service } from 'wcf-workshop';
import { IBoxOffice, SeatTaken } from './contract.ts';
import { allSeats, firstFreeSeat, takenSeats } from './seats.ts';

export class BoxOffice implements Service<typeof IBoxOffice> {
  static contracts = [IBoxOffice];

  Book({ seat }: { seat: string }): string {
    if (!allSeats.includes(seat)) {
      throw new FaultException(`There is no seat ${seat}.`, {
        code: 'NoSuchSeat',
      });
    }
    if (takenSeats.has(seat)) {
      throw new FaultException(`Seat ${seat} is taken.`, {
        type: SeatTaken,
        detail: { Seat: seat, Alternative: firstFreeSeat() },
      });
    }
    takenSeats.add(seat);
    return `Seat ${seat} is yours.`;
  }
}
