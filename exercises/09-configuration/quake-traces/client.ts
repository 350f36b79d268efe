import { createChannel, wsHttpBinding } from 'wcf-workshop';
import { ITraceUpload } from './contract.ts';

export async function runClient(): Promise<void> {
  await using station = createChannel(
    ITraceUpload,
    wsHttpBinding({ reliableSession: { enabled: true } }),
    'http://localhost:8940/Quakes/stations',
  );
  for (const readings of [10, 40_000]) {
    const total = await station.Append({ trace: '0.02 '.repeat(readings) });
    console.log(`${total} characters so far`);
  }
}
