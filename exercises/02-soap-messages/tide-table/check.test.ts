import { expect } from 'vitest';
import { basicHttpBinding, double, int, operation, serviceContract, string } from 'wcf-workshop';
import { check, connect, hostService } from 'wcf-workshop/testing';
import { ITides } from './contract.ts';
import { Tides } from './service.ts';

const Boats = serviceContract(
  'ITideTable',
  { GetDepth: operation({ params: { berth: string, hourOfDay: int }, returns: double }) },
  { namespace: 'http://example.org/harbour/2019' },
);

async function expectDepth(berth: string, hourOfDay: number, depth: number): Promise<void> {
  const { address } = await hostService(Tides, ITides);
  const boat = connect(Boats, basicHttpBinding(), address);
  expect(await boat.GetDepth({ berth, hourOfDay }), `the depth at ${berth} at hour ${hourOfDay}`).toBe(depth);
}

check('the operation has the action in the trace', 2, () => {
  const actions = ITides.operations.map(({ request }) => request.action);
  expect(actions, 'the actions of your contract').toEqual(['http://example.org/harbour/2019/ITideTable/GetDepth']);
});

check('the request in the trace gets the reply in the trace', 2, () => expectDepth('North Quay', 14, 4.25));

check('other berths and whole hours get their own depths', 2, async () => {
  await expectDepth('Fish Dock', 6, 4.5);
  await expectDepth('Fish Dock', 23, 2);
  await expectDepth('North Quay', 9, 4.75);
  const hour = ITides.operations.flatMap(({ request }) => request.parts).find(({ name }) => name === 'hourOfDay');
  if (hour?.type.name === 'double') expect.unreachable('The hour is always a whole number, and a double need not be.');
});
