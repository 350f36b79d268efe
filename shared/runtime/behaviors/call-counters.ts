import type { CallInfo, EndpointBehavior } from '../calling/runtime.ts';
import { FaultException } from '../messages/fault.ts';
import { callObserver } from './inspectors.ts';

/** The figures at one moment. Times are in milliseconds, over the calls that have ended. */
export interface CallCounts {
  /** Started, whatever came of them. */
  calls: number;
  /** Started, and not yet ended. */
  outstanding: number;
  /** Ended with an error that is not a fault. */
  failed: number;
  /** Ended with a `FaultException`. */
  faulted: number;
  totalDuration: number;
  maxDuration: number;
}

export interface CallCounters extends EndpointBehavior {
  /** The figures of one operation, by its name; or, without a name, of all together. */
  read(operationName?: string): CallCounts;
  /** The names of the operations that have been called. */
  operations(): string[];
}

const NONE: CallCounts = { calls: 0, outstanding: 0, failed: 0, faulted: 0, totalDuration: 0, maxDuration: 0 };

/** A behavior that counts and times calls, as WCF's performance counters do. Keep it, to read the figures. */
export function callCounters(): CallCounters {
  const total = { ...NONE };
  const byOperation = new Map<string, CallCounts>();
  const startedAt = Symbol('startedAt');

  /** A request that matches no operation is not counted, so callers cannot fill the table with names. */
  const countsOf = ({ operation }: CallInfo): CallCounts[] => {
    if (!operation) return [];
    const own = byOperation.get(operation.name) ?? { ...NONE };
    byOperation.set(operation.name, own);
    return [total, own];
  };
  const behavior = callObserver({
    started(call) {
      call.state[startedAt] = performance.now();
      for (const counts of countsOf(call)) {
        counts.calls++;
        counts.outstanding++;
      }
    },
    ended(error, call) {
      const duration = performance.now() - Number(call.state[startedAt]);
      for (const counts of countsOf(call)) {
        counts.outstanding--;
        if (error) counts[error instanceof FaultException ? 'faulted' : 'failed']++;
        counts.totalDuration += duration;
        counts.maxDuration = Math.max(counts.maxDuration, duration);
      }
    },
  });
  return {
    ...behavior,
    read: (name) => ({ ...(name === undefined ? total : (byOperation.get(name) ?? NONE)) }),
    operations: () => [...byOperation.keys()],
  };
}
