import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { IVisitCounter } from './contract.ts';
import { recycle } from './host.ts';

export async function runClient(): Promise<void> {
  await using client = createChannel(
    IVisitCounter,
    basicHttpBinding(),
    'http://localhost:8000/Visits.svc',
  );
  console.log('Calling the site');
  console.log(`Visit ${await client.Visit()}`);
  console.log(`Visit ${await client.Visit()}`);
  await recycle(); // Only for the demonstration: no real client can do this.
  console.log(`Visit ${await client.Visit()}`);
}
