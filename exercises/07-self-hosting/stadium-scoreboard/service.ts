import type { Service } from 'wcf-workshop';
import { Board } from './board.ts';
import { IScoring } from './contract.ts';

export class Scoring implements Service<typeof IScoring> {
  static contracts = [IScoring];

  readonly #board = new Board();

  Goal({ forHome }: { forHome: boolean }): string {
    this.#board.addGoal(forHome);
    return this.#board.score;
  }
}
