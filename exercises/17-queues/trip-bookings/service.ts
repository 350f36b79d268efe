import type { Args, Service } from 'wcf-workshop';
import { IFlights, IHotels } from './contract.ts';

export class Agency
  implements Service<typeof IFlights>, Service<typeof IHotels>
{
  static contracts = [IFlights, IHotels];

  BookFlight({ city }: { city: string }): void {
    console.log(`Agency: a flight to ${city}`);
  }

  BookHotel({ city, nights }: Args<typeof IHotels, 'BookHotel'>): void {
    console.log(`Agency: ${nights} nights in ${city}`);
  }
}
