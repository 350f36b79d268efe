import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { IInspections } from './contract.ts';

export async function runClient(): Promise<void> {
  await using client = createChannel(
    IInspections,
    basicHttpBinding(),
    'http://localhost:8930/Lifts',
  );
  for (const lift of ['L-104', 'L-999']) {
    const answer = await client.GetYearDue({ lift }).catch(String);
    console.log(`${lift}: ${answer}`);
  }
}
