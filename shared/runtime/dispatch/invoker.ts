import { currentCall } from '../calling/current-call.ts';
import type { OperationDescription } from '../contracts/description.ts';
import { InvalidOperationException } from '../errors.ts';
import { dispatcherFault } from '../messages/standard-faults.ts';
import type { Call } from './call.ts';
import type { InstanceScope, Instancing } from './instancing.ts';
import type { OperationContext } from './operation-context.ts';
import type { Place } from './session-throttle.ts';
import { Turn } from './turn.ts';

/** Runs the calls of one channel: each when the throttles and the lock let it, on the instance that is its due. */
export class Invoker {
  readonly #instancing: Instancing;
  readonly #scope: InstanceScope;
  readonly #session: object;
  readonly #hasSession: boolean;
  /** Whether the calls that an operation makes must be watched: to release its lock, or to refuse a deadlock. */
  readonly #watchesCallsOut: boolean;
  readonly #place: Place | undefined;
  #isStopped = false;

  constructor(instancing: Instancing, session: object, hasSession: boolean, hasTwoWayCallbacks: boolean) {
    this.#instancing = instancing;
    this.#scope = instancing.scopeFor(hasSession);
    this.#session = session;
    this.#hasSession = hasSession;
    this.#watchesCallsOut = hasTwoWayCallbacks || instancing.concurrencyMode === 'reentrant';
    this.#place = hasSession ? instancing.sessions.enter(session) : undefined;
  }

  /** Whether this is a session for which the host has no room, not even to wait. */
  get isTurnedAway(): boolean {
    return this.#hasSession && !this.#place;
  }

  /** Set if the session has to wait for a place. It resolves when the wait is over. */
  get admitted(): Promise<void> | undefined {
    return this.#place?.admitted;
  }

  /** Calls reach the lock in the order in which they come here, so a session's calls run in order. */
  async run(call: Call): Promise<Error | undefined> {
    const { calls, concurrencyMode } = this.#instancing;
    const { lock, context: shared } = this.#scope;
    const context = shared ?? this.#instancing.newContext();
    const turn = lock && new Turn(lock, this.#session, concurrencyMode === 'reentrant');
    if (this.#place) await this.#place.admitted;
    if (turn) await turn.take();
    try {
      const error = await call.run(async (operation, args) => {
        this.#throwIfStopped();
        const instance = await context.instance();
        const throttled = calls.acquire();
        if (throttled) await throttled;
        try {
          this.#throwIfStopped();
          const method = (): unknown => invokeMethod(instance, operation, args, call);
          return await (turn && this.#watchesCallsOut ? currentCall.run(turn, method) : method());
        } finally {
          calls.release();
        }
      });
      // The instance may be in any state now, so the calls that wait behind this one must not reach it.
      if (call.isUnhandled && this.#hasSession) this.stop();
      return error;
    } finally {
      turn?.end();
      if (!shared) await context.release();
    }
  }

  /** Calls that have not started yet are refused. */
  stop(): void {
    this.#isStopped = true;
    this.#place?.stopWaiting();
  }

  /** Gives back the session's instance and its place, once its last call has finished. */
  async release(): Promise<void> {
    if (this.#scope !== this.#instancing.singleton) await this.#scope.context?.release();
    this.#place?.leave();
  }

  #throwIfStopped(): void {
    if (!this.#isStopped) return;
    throw dispatcherFault('SessionTerminated', 'The session ended before this call could run. Create a new channel.');
  }
}

function invokeMethod(
  instance: object,
  { key }: OperationDescription,
  args: unknown,
  context: OperationContext,
): unknown {
  const method: unknown = Reflect.get(instance, key);
  if (typeof method !== 'function') throw new InvalidOperationException(`The service has no method ${key}.`);
  return method.call(instance, args, context);
}
