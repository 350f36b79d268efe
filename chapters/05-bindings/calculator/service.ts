import { FaultException, type Service } from 'wcf-workshop';
import { ICalculator, MathFault } from './contract.ts';

export class Calculator implements Service<typeof ICalculator> {
  static contracts = [ICalculator];

  Add({ a, b }: { a: number; b: number }): number {
    return checked('Add', a + b);
  }

  Subtract({ a, b }: { a: number; b: number }): number {
    return checked('Subtract', a - b);
  }

  Multiply({ a, b }: { a: number; b: number }): number {
    return checked('Multiply', a * b);
  }

  Divide({ a, b }: { a: number; b: number }): number {
    if (b === 0) {
      throw new FaultException('Cannot divide by zero.', {
        type: MathFault,
        detail: { Operation: 'Divide', Problem: 'Division by zero' },
      });
    }
    return checked('Divide', Math.trunc(a / b));
  }
}

/** Gives the result back, provided that it fits in an int. */
function checked(operation: string, result: number): number {
  if (result >= -(2 ** 31) && result < 2 ** 31) return result;
  throw new FaultException('The result does not fit in 32 bits.', {
    type: MathFault,
    detail: { Operation: operation, Problem: 'Overflow' },
  });
}
