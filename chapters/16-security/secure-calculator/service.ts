import {
  FaultException,
  type OperationContext,
  type Service,
} from 'wcf-workshop';
import { ISecureCalculator } from './contract.ts';

export class SecureCalculator implements Service<typeof ISecureCalculator> {
  static contracts = [ISecureCalculator];
  static behavior = { instanceContextMode: 'single' } as const;

  #calculations = 0;

  Add({ a, b }: { a: number; b: number }): number {
    this.#calculations++;
    return a + b;
  }

  Divide({ a, b }: { a: number; b: number }): number {
    if (b === 0) throw new FaultException('Cannot divide by zero.');
    this.#calculations++;
    return Math.trunc(a / b);
  }

  WhoAmI(_: unknown, context: OperationContext): string {
    return context.identity?.name ?? 'anonymous';
  }

  /** Shows that a call that was refused never got here. */
  CountCalculations(): number {
    return this.#calculations;
  }
}
