import { expect } from 'vitest';
import { basicHttpBinding, netTcpBinding } from 'wcf-workshop';
import { check, closeAfterCheck, connect } from 'wcf-workshop/testing';
import { ICaretaker, IMachines } from './contract.ts';
import { startHost } from './host.ts';

const machines = 'http://localhost:8900/Laundry/machines';
const caretaker = 'net.tcp://localhost:8901/Laundry/caretaker';

check('IMachines is at http://localhost:8900/Laundry/machines, on basicHttp', 2, async () => {
  closeAfterCheck(await startHost());
  expect(await connect(IMachines, basicHttpBinding(), machines).GetFree(), 'the free machines').toEqual([1, 2, 3, 4]);
});

check('ICaretaker is at net.tcp://localhost:8901/Laundry/caretaker, on netTcp', 3, async () => {
  closeAfterCheck(await startHost());
  await connect(ICaretaker, netTcpBinding(), caretaker).TakeOutOfUse({ machine: 3 });
});

check('the service has these two endpoints and no others', 1, async () => {
  const { endpoints } = closeAfterCheck(await startHost());
  const offered = endpoints.map(({ contract, binding }) => `${contract.name} on ${binding.name}`);
  expect(offered.sort(), 'the endpoints').toEqual(['ICaretaker on netTcpBinding', 'IMachines on basicHttpBinding']);
});
