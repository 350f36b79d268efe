import type { Service } from 'wcf-workshop';
import { ICalculator } from './contract.ts';

export class Calculator implements Service<typeof ICalculator> {
  static contracts = [ICalculator];

  Add({ a, b }: { a: number; b: number }): number {
    return a + b;
  }

  Subtract({ a, b }: { a: number; b: number }): number {
    return a - b;
  }

  Multiply({ a, b }: { a: number; b: number }): number {
    return a * b;
  }

  Divide({ a, b }: { a: number; b: number }): number {
    // The contract promises an int, so the fraction is dropped, as in C#.
    return Math.trunc(a / b);
  }
}
