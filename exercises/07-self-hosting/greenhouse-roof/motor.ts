import { setTimeout } from 'node:timers/promises';

export interface Motor {
  /** Resolves when the roof has arrived, and rejects if it jams. */
  moveTo(percent: number): Promise<void>;
}

/** Quicker than the real one. A branch is in the way at 80 percent. */
export const practiceMotor: Motor = {
  async moveTo(percent) {
    await setTimeout(400);
    if (percent > 80) throw new Error('The roof has jammed.');
    console.log(`Motor: the roof is ${percent}% open.`);
  },
};
