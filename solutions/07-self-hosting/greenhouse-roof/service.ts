import { FaultException, type Service } from 'wcf-workshop';
import { IRoof, type RoofStatus } from './contract.ts';
import type { Motor } from './motor.ts';

export class Roof implements Service<typeof IRoof> {
  static contracts = [IRoof];
  static behavior = { instanceContextMode: 'single' } as const;

  readonly #motor: Motor;
  #status: RoofStatus = 'Idle';

  constructor(motor: Motor) {
    this.#motor = motor;
  }

  MoveRoof({ percent }: { percent: number }): void {
    if (this.#status === 'Moving') {
      throw new FaultException('The roof is moving.', { code: 'Busy' });
    }
    void this.#move(percent);
  }

  GetStatus(): RoofStatus {
    return this.#status;
  }

  /** Never rejects, because nobody awaits it. */
  async #move(percent: number): Promise<void> {
    this.#status = 'Moving';
    try {
      await this.#motor.moveTo(percent);
      this.#status = 'Idle';
    } catch {
      this.#status = 'Jammed';
    }
  }
}
