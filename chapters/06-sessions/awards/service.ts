import type { Service } from 'wcf-workshop';
import { IAwardService, type Person } from './contract.ts';

export class AwardService implements Service<typeof IAwardService> {
  static contracts = [IAwardService];
  static behavior = { instanceContextMode: 'perSession' } as const;

  #passMark = 0;

  SetPassMark({ passMark }: { passMark: number }): void {
    this.#passMark = passMark;
  }

  GetAwardedPeople({ peopleToTest }: { peopleToTest: Person[] }): Person[] {
    return peopleToTest.filter(({ Mark }) => Mark > this.#passMark);
  }
}
