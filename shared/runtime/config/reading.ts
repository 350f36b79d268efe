import type { EndpointBehavior } from '../calling/runtime.ts';
import type { ServiceBehavior } from '../hosting/service-host-base.ts';
import type { ConfigNode } from './node.ts';
import type { Problems } from './problems.ts';

/** Makes the behaviors that a file declares in `<behaviorExtensions>`, by their element's name, from its attributes. */
export type BehaviorExtensions = Readonly<
  Record<string, (attributes: Record<string, string>) => ServiceBehavior | EndpointBehavior>
>;

/** One pass over a file: for a report, for one host, or for one client. Each meets only its own problems. */
export interface Reading {
  /** `<system.serviceModel>`, merged with those that it inherits from. */
  readonly model: ConfigNode;
  readonly connectionStrings: ReadonlyMap<string, string>;
  readonly problems: Problems;
  readonly extensions: BehaviorExtensions;
}

const answers = new WeakMap<Problems, WeakMap<object, Map<string, unknown>>>();

/**
 * Works something out about a subject once in a reading. Thousands of endpoints may share one binding or behavior, and
 * its problems need reporting only once.
 */
export function once<T>({ problems }: Reading, subject: object, question: string, work: () => T): T {
  const subjects = answers.get(problems) ?? new WeakMap<object, Map<string, unknown>>();
  const known = subjects.get(subject) ?? new Map<string, unknown>();
  answers.set(problems, subjects.set(subject, known));
  if (!known.has(question)) known.set(question, work());
  return known.get(question) as T;
}
