import { setTimeout } from 'node:timers/promises';

export const bank = {
  /** Takes a while, then says whether the card was good. Never throws. */
  async charge(walker: string): Promise<boolean> {
    await setTimeout(300);
    return walker !== 'Skint';
  },
};
