import { expect } from 'vitest';
import {
  array,
  basicHttpBinding,
  dictionary,
  enumeration,
  type Infer,
  int,
  operation,
  ServiceHost,
  serviceContract,
} from 'wcf-workshop';
import { captureOutput, check, closeAfterCheck, connect, hostService } from 'wcf-workshop/testing';
import { runClient } from './client.ts';
import { IBallot, Vote } from './contract.ts';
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
  const ballots: string[][] = [];
  class PostalBallot {
    Tally({ votes }: { votes: string[] }): Map<string, number> {
      ballots.push(votes);
      return new Map(Object.entries({ For: 12, Against: 31, Abstain: 5 }));
    }
  }
  const host = closeAfterCheck(new ServiceHost(PostalBallot));
  host.addEndpoint(Expected, basicHttpBinding(), 'http://localhost:8000/Ballot');
  await host.open();
  const lines = await captureOutput(runClient);
  expect(ballots, 'the votes in each call that the client made').toEqual([['For', 'Against', 'For']]);
  for (const line of ['For: 12', 'Against: 31', 'Abstain: 5']) {
    expect(lines, 'what the client prints when a stand-in service adds postal votes').toContain(line);
  }
});
