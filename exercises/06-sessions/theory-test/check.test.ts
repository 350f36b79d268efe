import { expect } from 'vitest';
import { type Client, netTcpBinding } from 'wcf-workshop';
import { check, errorFrom, guard, hostService } from 'wcf-workshop/testing';
import { ITheoryTest } from './contract.ts';
import { TheoryTest } from './service.ts';

async function sitDown(): Promise<Client<typeof ITheoryTest>> {
  return (await hostService(TheoryTest, ITheoryTest, netTcpBinding())).client;
}

check('Answer and HandIn cannot start a session', 2, async () => {
  const [first, second] = [await sitDown(), await sitDown()];
  await errorFrom(first.Answer({ question: 1, choice: 'B' }), 'Answer as the first call');
  await errorFrom(second.HandIn(), 'HandIn as the first call');
});

check('HandIn ends the session', 2, async () => {
  const client = await sitDown();
  await client.Begin({ candidate: 'Sly' });
  await client.HandIn();
  await errorFrom(client.Answer({ question: 1, choice: 'B' }), 'Answer after HandIn');
});

check('Withdraw may come first, and ends the session', 2, async () => {
  const client = await sitDown();
  await client.Withdraw();
  await errorFrom(client.Begin({ candidate: 'Ida' }), 'Begin after Withdraw');
});

guard('an honest candidate can sit the whole test', async () => {
  const client = await sitDown();
  await client.Begin({ candidate: 'Ida' });
  await client.Answer({ question: 1, choice: 'B' });
  await client.Answer({ question: 2, choice: 'A' });
  expect(await client.HandIn(), 'the result').toBe('Ida: 2 of 3');
});

guard('every operation still has a reply, as in the C#', () => {
  const oneWay = ITheoryTest.operations.filter(({ isOneWay }) => isOneWay).map(({ name }) => name);
  expect(oneWay, 'the operations that are one-way').toEqual([]);
});
