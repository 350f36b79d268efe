import { createChannel, netMsmqBinding } from 'wcf-workshop';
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
  throw new Error('bookTrip is not written yet.');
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
