import type { Verdict } from '../checker/index.ts';
import type { Size } from '../screens/state.ts';

/** Everything that can happen to the tutor. One loop handles them all, in order. */
export type TutorEvent =
  /** A character, or a name such as `enter`, `esc`, `up` or `ctrl-c`. */
  | { readonly type: 'key'; readonly key: string }
  | { readonly type: 'resize'; readonly size: Size }
  | { readonly type: 'save' }
  /** A file of the open exercise was saved in the course, not in the workspace. */
  | { readonly type: 'starter-save' }
  | { readonly type: 'warning'; readonly text: string }
  /** `job` tells a result that is still wanted from that of a job cancelled since. */
  | { readonly type: 'verdict'; readonly job: AbortSignal; readonly verdict: Verdict }
  | { readonly type: 'output'; readonly job: AbortSignal; readonly text: string }
  | { readonly type: 'failure'; readonly job: AbortSignal; readonly error: unknown }
  | { readonly type: 'quit' };

export class EventQueue {
  readonly #waiting: TutorEvent[] = [];
  #wake: (() => void) | undefined;

  readonly post = (event: TutorEvent): void => {
    this.#waiting.push(event);
    this.#wake?.();
  };

  get isEmpty(): boolean {
    return this.#waiting.length === 0;
  }

  /** The oldest event, as soon as there is one. */
  async next(): Promise<TutorEvent> {
    for (;;) {
      const event = this.#waiting.shift();
      if (event) return event;
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
  }
}
