import {
  basicHttpBinding,
  createChannel,
  netTcpBinding,
} from 'wcf-workshop';
import { ICaretaker, IMachines } from './contract.ts';

export async function runClient(): Promise<void> {
  await using resident = createChannel(
    IMachines,
    basicHttpBinding(),
    'http://localhost:8900/Laundry/machines',
  );
  console.log(`Free: ${(await resident.GetFree()).join(', ')}`);

  await using caretaker = createChannel(
    ICaretaker,
    netTcpBinding(),
    'net.tcp://localhost:8901/Laundry/caretaker',
  );
  await caretaker.TakeOutOfUse({ machine: 2 });
  console.log(`Free: ${(await resident.GetFree()).join(', ')}`);
}
