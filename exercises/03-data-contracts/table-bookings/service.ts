import type { Service } from 'wcf-workshop';
import { Booking, ITables } from './contract.ts';

export class Tables implements Service<typeof ITables> {
  static contracts = [ITables];

  Book({ booking }: { booking: Booking }): Booking {
    return { Name: booking.Name.trim(), Pax: booking.Pax };
  }
}
