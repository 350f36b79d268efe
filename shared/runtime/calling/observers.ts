import { serviceErrors } from '../diagnostics.ts';
import { asError } from '../errors.ts';
import type { CallInfo, CallObserver } from './runtime.ts';

/** Tells each observer of a step. One that throws is reported, and the call goes on. */
export function notify(
  observers: readonly CallObserver[],
  call: CallInfo,
  tell: (observer: CallObserver) => void,
): void {
  for (const observer of observers) {
    try {
      tell(observer);
    } catch (error) {
      reportAside(error, call);
    }
  }
}

/** For an error in a behavior that must not take the place of the call's own outcome. */
export function reportAside(error: unknown, { operation }: CallInfo): void {
  serviceErrors.publish(() => ({ error: asError(error), operation: operation?.name }));
}
