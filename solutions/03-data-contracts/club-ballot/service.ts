import type { Service } from 'wcf-workshop';
import { IBallot, type Vote } from './contract.ts';

export class Ballot implements Service<typeof IBallot> {
  static contracts = [IBallot];

  Tally({ votes }: { votes: Vote[] }): Map<Vote, number> {
    const counts = new Map<Vote, number>([
      ['For', 0],
      ['Against', 0],
      ['Abstain', 0],
    ]);
    for (const vote of votes) counts.set(vote, (counts.get(vote) ?? 0) + 1);
    return counts;
  }
}
