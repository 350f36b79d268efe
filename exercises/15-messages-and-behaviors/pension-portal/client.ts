import {
  basicHttpBinding,
  createChannel,
  FaultException,
} from 'wcf-workshop';
import { IPensions } from './contract.ts';
import { counters, log } from './host.ts';

const member = { Name: 'Ada', Password: 'tulip', TaxNumber: 'QQ123456' };

export async function runClient(): Promise<void> {
  await using client = createChannel(
    IPensions,
    basicHttpBinding(),
    'http://localhost:8400/Pensions',
  );
  for (const age of [65, 70, 45, 120]) {
    try {
      console.log(`At ${age}: ${await client.Forecast({ member, age })}`);
    } catch (error) {
      if (!(error instanceof FaultException)) throw error;
      console.log(`At ${age}: ${error.reason}`);
    }
  }
  // An operator's view. It works because a run has both in one process.
  console.log(`${log.length} messages logged. The first: ${log[0] ?? ''}`);
  const { calls, failed } = counters.read();
  console.log(`${calls} calls counted, of which ${failed} failed`);
}
