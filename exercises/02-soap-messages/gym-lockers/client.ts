import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { ILockerSvc } from './kiosk-contract.ts';

/** A kiosk. */
export async function runClient(): Promise<void> {
  await using client = createChannel(
    ILockerSvc,
    basicHttpBinding(),
    'http://localhost:8000/Lockers',
  );
  const locker = await client.GetLckr({ mbrNo: 1207 });
  console.log(`Member 1207 has locker ${locker}.`);
  const time = await client.OpensAt({ day: 'Sunday' });
  console.log(`On Sunday we open at ${time}.`);
}
