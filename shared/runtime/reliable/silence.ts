import { describeTime, startTimer } from '../channels/deadline.ts';
import { CommunicationException } from '../errors.ts';

/** A quiet peer is asked for a sign of life from half the timeout on, once in each of these parts of it. */
const PARTS = 10;

/**
 * HTTP keeps no connection whose end would show that the peer has gone, so silence is the only sign. The watch never
 * keeps the process alive.
 */
export class SilenceWatch {
  readonly #timer: NodeJS.Timeout | undefined;
  #quietParts = 0;
  #isStopped = false;

  constructor(timeout: number, giveUp: (error: Error) => void, askForSign?: () => void) {
    this.#timer = startTimer(timeout / PARTS, () => {
      if (++this.#quietParts < PARTS) {
        this.#timer?.refresh();
        if (this.#quietParts >= PARTS / 2) askForSign?.();
        return;
      }
      const reason = `Nothing was heard from the other side for ${describeTime(timeout)}, so the reliable session was given up. To wait longer, raise inactivityTimeout on both sides.`;
      giveUp(new CommunicationException(reason));
    })?.unref();
  }

  heard(): void {
    this.#quietParts = 0;
    if (!this.#isStopped) this.#timer?.refresh();
  }

  stop(): void {
    this.#isStopped = true;
    clearTimeout(this.#timer);
  }
}
