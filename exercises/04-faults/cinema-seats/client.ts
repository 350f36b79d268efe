import {
  basicHttpBinding,
  createChannel,
  FaultException,
  isFault,
} from 'wcf-workshop';
import { IBoxOffice, SeatTaken } from './contract.ts';

/** The booking page. */
export async function runClient(): Promise<void> {
  await using client = createChannel(
    IBoxOffice,
    basicHttpBinding(),
    'http://localhost:8000/BoxOffice',
  );
  for (const seat of ['A3', 'B2', 'Z9']) {
    try {
      console.log(await client.Book({ seat }));
    } catch (error) {
      if (isFault(error, SeatTaken)) {
        console.log(
          `${error.reason} How about ${error.detail.Alternative}?`,
        );
      } else if (
        error instanceof FaultException &&
        error.code.has('NoSuchSeat')
      ) {
        console.log(`${error.reason} Please look at the plan.`);
      } else {
        throw error;
      }
    }
  }
}
