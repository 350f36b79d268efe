import { expect } from 'vitest';
import {
  array,
  basicHttpBinding,
  dictionary,
  enumeration,
  type Infer,
  int,
  operation,
  serviceContract,
} from 'wcf-workshop';
import { captureOutput, check, closeAfterCheck, connect, hostService, recordMessages } from 'wcf-workshop/testing';
import { runClient } from './client.ts';
import { IBallot, Vote } from './contract.ts';
import { startHost } from './host.ts';
import { Ballot } from './service.ts';

const Sent = enumeration('Vote', ['For', 'Against', 'Abstain'], { clrNamespace: 'Club' });
const Expected = serviceContract('IBallot', {
  Tally: operation({ params: { votes: array(Sent) }, returns: dictionary(Sent, int) }),
});

async function expectTally(votes: Infer<typeof Sent>[], counts: Record<string, number>): Promise<void> {
  const { address } = await hostService(Ballot, IBallot);
  const tally = await connect(Expected, basicHttpBinding(), address).Tally({ votes });
  expect(Object.fromEntries(tally), `the tally of [${votes.join(', ')}]`).toEqual(counts);
}

check('Vote is an enum of For, Against and Abstain, in the namespace of Club', 1, () => {
  if (Vote.kind !== 'enum') expect.unreachable('Vote, in contract.ts, is not an enumeration yet.');
  expect([...Vote.values.keys()].toSorted(), 'its names, sorted').toEqual(['Abstain', 'Against', 'For']);
  expect(Vote.name, 'its own name').toBe('Vote');
  expect(Vote.namespace, 'its namespace').toBe(Sent.namespace);
});

check('Tally counts each kind of vote', 2, async () => {
  await expectTally(['For', 'Abstain', 'Against', 'For'], { For: 2, Against: 1, Abstain: 1 });
  await expectTally(['Against', 'Against', 'Abstain', 'For', 'Against', 'Abstain'], { For: 1, Against: 3, Abstain: 2 });
});

check('a kind that nobody chose has the count 0', 1, async () => {
  await expectTally(['Against'], { For: 0, Against: 1, Abstain: 0 });
  await expectTally([], { For: 0, Against: 0, Abstain: 0 });
});

check('the client sends its three votes in one call, and prints the counts', 2, async () => {
  closeAfterCheck(await startHost());
  const { requests } = recordMessages();
  const lines = await captureOutput(runClient);
  expect(
    requests.map(({ action }) => action?.split('/').at(-1)),
    'the operations that the client called',
  ).toEqual(['Tally']);
  for (const line of ['For: 2', 'Against: 1', 'Abstain: 0']) expect(lines, 'what the client prints').toContain(line);
});
