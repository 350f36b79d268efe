import { CheckFailure } from './failure.ts';

/** Long enough for a busy machine, and inside the tutor's limit for a check, so that this failure is the one shown. */
const patience = (Number(process.env.WCF_TIME_LIMIT) || 8) * 400;

/** Code that has missed one event tends to miss them all, and the learner is waiting for the verdict. */
let hasTimedOut = false;

/** Gives the promise's result, or fails saying what never came: `await eventually(done, 'the callback')`. */
export async function eventually<T>(promise: PromiseLike<T>, what: string): Promise<T> {
  const failure = new CheckFailure(`The check waited in vain for ${what}.`);
  let timer: NodeJS.Timeout | undefined;
  const timeout = new Promise<never>((_, reject) => {
    const giveUp = (): void => {
      hasTimedOut = true;
      reject(failure);
    };
    timer = setTimeout(giveUp, hasTimedOut ? patience / 4 : patience);
  });
  try {
    return await Promise.race([promise, timeout]);
  } finally {
    clearTimeout(timer);
  }
}

/** Gives the first truthy result of `probe`, for state that changes without an event to wait on. */
export async function until<T>(probe: () => T | Promise<T>, what: string): Promise<NonNullable<T>> {
  let isWanted = true;
  const poll = async (): Promise<T | undefined> => {
    while (isWanted) {
      const value = await probe();
      if (value) return value;
      await new Promise((resolve) => setTimeout(resolve, 5));
    }
    return undefined;
  };
  try {
    return (await eventually(poll(), what)) as NonNullable<T>;
  } finally {
    isWanted = false;
  }
}

/** Collects values as they arrive, such as callbacks, for a check to await one by one. */
export class Inbox<T = void> {
  /** All that has arrived so far, taken or not. */
  readonly items: T[] = [];
  readonly #what: string;
  readonly #waiting: ((item: T) => void)[] = [];
  #taken = 0;

  /** `what` names one item, for the failure when none comes: `'an OnTrackChanged callback'`. */
  constructor(what: string) {
    this.#what = what;
  }

  /** Bound, so it can be handed over as the callback itself. */
  readonly put = (item: T): void => {
    this.#waiting[this.items.push(item) - 1]?.(item);
  };

  /** The oldest item not yet taken, as soon as there is one. */
  async next(): Promise<T> {
    const index = this.#taken++;
    if (index < this.items.length) return this.items[index] as T;
    const arrival = new Promise<T>((resolve) => {
      this.#waiting[index] = resolve;
    });
    return eventually(arrival, this.#what);
  }
}

/** Gives the error that a call fails with, for a check to examine. Fails if the call succeeds. */
export async function errorFrom(call: PromiseLike<unknown> | (() => unknown), what = 'The call'): Promise<Error> {
  try {
    await (typeof call === 'function' ? call() : call);
  } catch (error) {
    return error instanceof Error ? error : new Error(String(error));
  }
  // Only an article gets a capital, since `what` may start with a function's name.
  const subject = what.replace(/^(a|t)(?=(n|he)? )/, (letter) => letter.toUpperCase());
  throw new CheckFailure(`${subject} should have failed, and it succeeded.`);
}
