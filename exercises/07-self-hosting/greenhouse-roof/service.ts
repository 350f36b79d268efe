import { FaultException, type Service } from 'wcf-workshop';
import { IRoof, RoofStatus } from './contract.ts';
import type { Motor } from './motor.ts';

export class Roof implements Service<typeof IRoof> {
  static contracts = [IRoof];
  static behavior = { instanceContextMode: 'single' } as const;

  readonly #motor: Motor;

  constructor(motor: Motor) {
    this.#motor = motor;
  }

  MoveRoof({ percent }: { percent: number }): void {
    throw new Error('MoveRoof is not written yet.');
  }

  GetStatus(): RoofStatus {
    throw new Error('GetStatus is not written yet.');
  }
}
