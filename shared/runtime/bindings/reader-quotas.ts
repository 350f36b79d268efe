import type { EndpointBehavior } from '../calling/runtime.ts';
import { QuotaExceededException } from '../errors.ts';
import { FaultException } from '../messages/fault.ts';

/** Limits on each value that a side receives. As in WCF since 4.5, there are none until they are set. */
export interface ValueQuotas {
  /** In characters. */
  readonly maxStringContentLength: number;
  /** In items, for an array of bytes, numbers or booleans. */
  readonly maxArrayLength: number;
}

/** Refuses the arguments that a service receives, or the result that a client does, if a value is past a quota. */
export function valueQuotas(quotas: ValueQuotas): EndpointBehavior {
  const check = (received: unknown, refusal: new (message: string) => Error): void => {
    const reason = excessIn(received, quotas);
    if (reason) throw new refusal(`${reason} Raise it in the readerQuotas of the receiver's binding.`);
  };
  return {
    applyDispatchBehavior({ parameterInspectors }) {
      parameterInspectors.push({ beforeCall: (_name, args) => check(args, FaultException) });
    },
    applyClientBehavior({ parameterInspectors }) {
      parameterInspectors.push({ afterCall: (_name, result) => check(result, QuotaExceededException) });
    },
  };
}

function excessIn(root: unknown, { maxStringContentLength, maxArrayLength }: ValueQuotas): string | undefined {
  // A set that grows as it is walked visits each value once, even in a graph with cycles.
  const values = new Set([root]);
  for (const value of values) {
    if (typeof value === 'string' && value.length > maxStringContentLength) {
      return `A string has ${value.length} characters, and maxStringContentLength is ${maxStringContentLength}.`;
    }
    if (isPrimitiveArray(value)) {
      if (value.length > maxArrayLength)
        return `An array has ${value.length} items, and maxArrayLength is ${maxArrayLength}.`;
    } else if (typeof value === 'object' && value !== null) {
      for (const inner of value instanceof Map ? value : Object.values(value)) values.add(inner);
    }
  }
  return undefined;
}

function isPrimitiveArray(value: unknown): value is ArrayLike<unknown> {
  const isPrimitive = (item: unknown): boolean => ['number', 'bigint', 'boolean'].includes(typeof item);
  return value instanceof Uint8Array || (Array.isArray(value) && value.every(isPrimitive));
}
