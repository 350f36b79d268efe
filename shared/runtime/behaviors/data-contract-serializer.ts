import { positive } from '../bindings/settings.ts';
import type { EndpointBehavior, ParameterInspector } from '../calling/runtime.ts';
import { QuotaExceededException } from '../errors.ts';
import { Message } from '../messages/message.ts';
import { dispatcherFault } from '../messages/standard-faults.ts';
import { onlyKeys } from '../options.ts';
import { ExactValue } from '../values/exact-value.ts';

export interface DataContractSerializerOptions {
  /** How many records, lists and simple values a call's arguments may hold, and so may its result. */
  maxItemsInObjectGraph?: number;
}

/** Limits the values that a service or a client sends and receives. As in WCF since 4.5, there is none until it is set. */
export function dataContractSerializer(options: DataContractSerializerOptions): EndpointBehavior {
  onlyKeys(options, ['maxItemsInObjectGraph'], 'dataContractSerializer');
  const limit = positive(options.maxItemsInObjectGraph ?? Infinity, 'maxItemsInObjectGraph');
  // Config files say "the largest int" for no limit, which needs no counting.
  if (limit >= 2 ** 31 - 1) return {};
  const inspector = (side: string, refusal: (reason: string) => Error): ParameterInspector => {
    const check = (values: unknown[], what: string): void => {
      if (!holdsMoreThan(limit, values)) return;
      throw refusal(`There are more than ${limit} items in ${what}. Raise maxItemsInObjectGraph on the ${side}.`);
    };
    return {
      beforeCall: (name, args) =>
        check(isWhole(args) ? [args] : Object.values(args as object), `the arguments of ${name}`),
      afterCall: (name, result) => check([result], `the result of ${name}`),
    };
  };
  return {
    applyDispatchBehavior({ parameterInspectors }) {
      parameterInspectors.push(inspector('service', (reason) => dispatcherFault('QuotaExceeded', reason)));
    },
    applyClientBehavior({ parameterInspectors }) {
      parameterInspectors.push(inspector('client', (reason) => new QuotaExceededException(reason)));
    },
  };
}

/** Whether the value is one item, with none inside it. */
function isWhole(value: unknown): boolean {
  return Object(value) !== value || [Uint8Array, ExactValue, Message].some((type) => value instanceof type);
}

/** An object that occurs again counts as one more item, so a cycle ends. */
function holdsMoreThan(limit: number, values: unknown[]): boolean {
  const seen = new Set<unknown>();
  // The list grows as it is walked.
  for (const value of values) {
    if (isWhole(value) || seen.has(value)) continue;
    seen.add(value);
    for (const inner of value instanceof Map ? value : Object.values(value as object)) {
      if (values.push(inner) > limit) return true;
    }
  }
  return values.length > limit;
}
