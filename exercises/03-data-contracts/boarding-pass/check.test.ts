import { expect } from 'vitest';
import {
  basicHttpBinding,
  dataContract,
  type Infer,
  int,
  nullable,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';
import { check, connect, hostService } from 'wcf-workshop/testing';
import { IGate, Passenger } from './contract.ts';
import { Gate } from './service.ts';

const Sent = dataContract(
  'Passenger',
  { Name: string, Bags: int, Seat: nullable(string) },
  { clrNamespace: 'Airline' },
);
const Expected = serviceContract('IGate', { PrintPass: operation({ params: { passenger: Sent }, returns: string }) });

async function expectLine(passenger: Infer<typeof Sent>, line: string): Promise<void> {
  const { address } = await hostService(Gate, IGate);
  const gate = connect(Expected, basicHttpBinding(), address);
  expect(await gate.PrintPass({ passenger }), `the line for ${passenger.Name}`).toBe(line);
}

check('Passenger has its three members, in the namespace of Airline', 1, () => {
  const types = Object.fromEntries(Passenger.members.map(({ name, type }) => [name, type.name]));
  expect(types, 'the members of Passenger, and their types').toEqual({ Bags: 'int', Name: 'string', Seat: 'string' });
  expect(Passenger.namespace, 'the namespace of Passenger').toBe(Sent.namespace);
});

check('a passenger with a seat gets it on the pass', 2, async () => {
  await expectLine({ Name: 'Amelia Earhart', Bags: 2, Seat: '12A' }, 'Amelia Earhart, seat 12A, bags: 2');
  await expectLine({ Name: 'Jean Batten', Bags: 0, Seat: '3F' }, 'Jean Batten, seat 3F, bags: 0');
});

check('a passenger whose seat is null is on standby', 2, async () => {
  await expectLine({ Name: 'Bessie Coleman', Bags: 0, Seat: null }, 'Bessie Coleman, standby, bags: 0');
  await expectLine({ Name: 'Amy Johnson', Bags: 3, Seat: null }, 'Amy Johnson, standby, bags: 3');
});
