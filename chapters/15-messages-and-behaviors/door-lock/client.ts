import {
  basicHttpBinding,
  callCounters,
  createChannel,
  FaultException,
} from 'wcf-workshop';
import { IDoorLock } from './contract.ts';

export async function runClient(): Promise<void> {
  const counters = callCounters();
  await using client = createChannel(
    IDoorLock,
    basicHttpBinding(),
    'http://localhost:8000/Doors',
    { behaviors: [counters] },
  );
  for (const door of ['front', '', 'cellar']) {
    try {
      console.log(`Opened: ${await client.Unlock({ door, pin: '4711' })}`);
    } catch (error) {
      if (!(error instanceof FaultException)) throw error;
      console.log(`Fault: ${error.reason}`);
    }
  }
  const { calls, faulted, failed } = counters.read('Unlock');
  console.log(`${calls} calls, ${faulted} faulted, ${failed} failed`);
}
