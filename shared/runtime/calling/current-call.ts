import { AsyncLocalStorage } from 'node:async_hooks';
import type { OperationDescription } from '../contracts/description.ts';

/** A running operation's say over the calls that it makes itself. */
export interface CurrentCall {
  /** `callbackTo` is the session called, if the call is a callback. */
  callOut<T>(operation: OperationDescription, callbackTo: object | undefined, call: () => Promise<T>): Promise<T>;
}

/** Set only where it matters (reentrant services, two-way callbacks), since following promises has a cost. */
export const currentCall = new AsyncLocalStorage<CurrentCall>();

/** Makes a call, letting the operation that this happens inside, if any, release its lock or refuse a deadlock. */
export function callOut<T>(
  operation: OperationDescription,
  callbackTo: object | undefined,
  call: () => Promise<T>,
): Promise<T> {
  const current = operation.isOneWay ? undefined : currentCall.getStore();
  return current ? current.callOut(operation, callbackTo, call) : call();
}
