import { problems } from './problems.ts';
import type { Limits } from './protocol.ts';
import type { Send } from './send.ts';

const { setTimeout, clearTimeout } = globalThis;

/** Reports code that waits for ever: at once when nothing is left that could wake it, else at the time limit. */
export class StepTimer {
  readonly #limits: Limits;
  readonly #send: Send;
  #doing = '';
  #timer: NodeJS.Timeout | undefined;

  constructor(limits: Limits, send: Send) {
    this.#limits = limits;
    this.#send = send;
    process.on('beforeExit', () => send({ type: 'problem', problem: problems.neverSettles(this.#doing) }));
  }

  /** Gives the next step the whole time limit. `doing` completes "Your code never finished …". */
  start(doing: string = this.#doing): void {
    this.pause();
    this.#doing = doing;
    const { time } = this.#limits;
    const giveUp = (): void => this.#send({ type: 'problem', problem: problems.neverSettles(doing, time) });
    this.#timer = setTimeout(giveUp, time).unref();
  }

  pause(): void {
    clearTimeout(this.#timer);
  }
}
