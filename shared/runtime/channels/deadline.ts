import { TimeoutException } from '../errors.ts';

const LONGEST_TIMER = 2 ** 31 - 1;

/** `setTimeout`, for which a time too long to count (such as Infinity) means never. */
export function startTimer(milliseconds: number, expired: () => void): NodeJS.Timeout | undefined {
  return milliseconds > LONGEST_TIMER ? undefined : setTimeout(expired, milliseconds);
}

export interface Deadline {
  readonly milliseconds: number;
  /** The message of the `TimeoutException`. */
  explain(): string;
  /** The caller's own way to give up. */
  readonly signal?: AbortSignal;
}

/** Work under way, which its owner can stop waiting for. */
export interface Attempt<T> {
  readonly outcome: Promise<T>;
  cancel(reason: unknown): void;
}

/** Runs work against a deadline. The outcome rejects on time whether or not the work heeds its signal. */
export function attempt<T>(deadline: Deadline, work: (signal: AbortSignal) => Promise<T>): Attempt<T> {
  const controller = new AbortController();
  let cancel: (reason: unknown) => void = () => {};
  const outcome = new Promise<T>((resolve, reject) => {
    const { milliseconds, signal } = deadline;
    signal?.throwIfAborted();
    const timer = startTimer(milliseconds, () => cancel(new TimeoutException(deadline.explain())));
    const onAbort = (): void => cancel(signal?.reason);
    const release = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', onAbort);
    };
    cancel = (reason) => {
      release();
      reject(reason);
      controller.abort(reason);
    };
    signal?.addEventListener('abort', onAbort);
    work(controller.signal).finally(release).then(resolve, reject);
  });
  return { outcome, cancel: (reason) => cancel(reason) };
}

/** A length of time in words, such as `1 min` or `250 ms`. */
export function describeTime(milliseconds: number): string {
  if (milliseconds >= 60_000 && milliseconds % 60_000 === 0) return `${milliseconds / 60_000} min`;
  return milliseconds >= 1000 ? `${milliseconds / 1000} s` : `${milliseconds} ms`;
}
