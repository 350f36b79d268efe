import type { Service } from 'wcf-workshop';
import { IBallot, Vote } from './contract.ts';

export class Ballot implements Service<typeof IBallot> {
  static contracts = [IBallot];

  Cast({ vote }: { vote: Vote }): string {
    return `You voted ${vote}.`;
  }
}
