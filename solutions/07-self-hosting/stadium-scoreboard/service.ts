import type { Service } from 'wcf-workshop';
import type { Board } from './board.ts';
import { IScoring } from './contract.ts';

export class Scoring implements Service<typeof IScoring> {
  static contracts = [IScoring];
  static behavior = { instanceContextMode: 'single' } as const;

  readonly #board: Board;

  constructor(board: Board) {
    this.#board = board;
  }

  Goal({ forHome }: { forHome: boolean }): string {
    this.#board.addGoal(forHome);
    return this.#board.score;
  }
}
