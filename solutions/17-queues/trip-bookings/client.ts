import {
  createChannel,
  netMsmqBinding,
  transactionScope,
} from 'wcf-workshop';
import { IFlights, IHotels } from './contract.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

export interface Stop {
  city: string;
  nights: number;
}

export async function bookTrip(
  stops: Stop[],
  pay: () => Promise<void>,
): Promise<void> {
  await using flights = createChannel(
    IFlights,
    netMsmqBinding(),
    'net.msmq://localhost/private/flights',
  );
  await using hotels = createChannel(
    IHotels,
    netMsmqBinding(),
    'net.msmq://localhost/private/hotels',
  );
  await transactionScope(async () => {
    for (const { city, nights } of stops) {
      await flights.BookFlight({ city });
      await hotels.BookHotel({ city, nights });
    }
    await pay();
  });
}

export async function runClient(ask: Ask): Promise<void> {
  const stops = [
    { city: 'Sofia', nights: 2 },
    { city: 'Lisbon', nights: 4 },
  ];
  try {
    await bookTrip(stops, async () => {
      const answer = await ask('Is the card good?', 'yes');
      if (answer !== 'yes') throw new Error('The card was declined.');
    });
    console.log('The trip is on its way to the agency.');
  } catch (error) {
    console.log(`No trip. ${(error as Error).message}`);
  }
}
