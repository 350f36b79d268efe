import type { Service } from 'wcf-workshop';
import { IGate, type Passenger } from './contract.ts';

export class Gate implements Service<typeof IGate> {
  static contracts = [IGate];

  PrintPass({ passenger }: { passenger: Passenger }): string {
    const { Name, Bags, Seat } = passenger;
    const place = Seat === null ? 'standby' : `seat ${Seat}`;
    return `${Name}, ${place}, bags: ${Bags}`;
  }
}
