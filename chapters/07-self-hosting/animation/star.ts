import { EventEmitter } from 'node:events';
import { type Colour, mix, white } from './colour.ts';

/** Half the width of the 400 by 400 panel. */
export const largestRadius = 200;

export interface Look {
  readonly radius: number;
  readonly rim: Colour;
}

/** Gives the time in milliseconds. */
export type Clock = () => number;

/**
 * The application's state. It knows nothing of services or screens, and
 * needs no timer: how it looks is worked out from the clock.
 */
export class Star extends EventEmitter<{ change: [] }> {
  readonly #clock: Clock;
  #from: Look = { radius: 0, rim: white };
  #to: Look = this.#from;
  #arrival = 0;
  #seconds = 0;

  constructor(clock: Clock = () => performance.now()) {
    super();
    this.#clock = clock;
    // Any number of pages may be watching.
    this.setMaxListeners(0);
  }

  /** How it looks at this moment. */
  get look(): Look {
    const left = this.secondsLeft;
    if (left === 0) return this.#to;
    const done = 1 - left / this.#seconds;
    const { radius, rim } = this.#from;
    return {
      radius: radius + (this.#to.radius - radius) * done,
      rim: mix(rim, this.#to.rim, done),
    };
  }

  /** How it will look when it comes to rest. */
  get target(): Look {
    return this.#to;
  }

  get secondsLeft(): number {
    const left = (this.#arrival - this.#clock()) / 1000;
    return Math.max(0, Math.min(left, this.#seconds));
  }

  /** Sets off from wherever it is now, and returns at once. */
  moveTo({ radius, rim }: Look, seconds: number): void {
    const capped = Math.max(0, Math.min(radius, largestRadius));
    this.#from = this.look;
    this.#to = { radius: capped, rim };
    this.#seconds = seconds;
    this.#arrival = this.#clock() + seconds * 1000;
    this.emit('change');
  }
}
