import type { Service } from 'wcf-workshop';
import { ITheoryTest } from './contract.ts';

const rightChoices = ['B', 'A', 'C'];

export class TheoryTest implements Service<typeof ITheoryTest> {
  static contracts = [ITheoryTest];

  #candidate = 'Nobody';
  readonly #choices = new Map<number, string>();

  Begin({ candidate }: { candidate: string }): void {
    this.#candidate = candidate;
  }

  Answer({ question, choice }: { question: number; choice: string }): void {
    this.#choices.set(question, choice);
  }

  HandIn(): string {
    const right = rightChoices.filter(
      (choice, index) => this.#choices.get(index + 1) === choice,
    );
    return `${this.#candidate}: ${right.length} of ${rightChoices.length}`;
  }

  Withdraw(): void {
    this.#choices.clear();
  }
}
