import {
  basicHttpBinding,
  createChannel,
  FaultException,
} from 'wcf-workshop';
import { IGiftCards } from './contract.ts';

export async function runClient(): Promise<void> {
  await using client = createChannel(
    IGiftCards,
    basicHttpBinding(),
    'http://localhost:8000/GiftCards',
  );
  for (const card of ['GC-100', 'GC-200', 'GC-999']) {
    try {
      const left = await client.Spend({ card, cents: 2000 });
      console.log(`${card} has ${left} cents left.`);
    } catch (error) {
      if (!(error instanceof FaultException)) throw error;
      console.log(
        `${card}: ${error.reason}`,
        error.detail ?? '(no detail)',
      );
    }
  }
}
