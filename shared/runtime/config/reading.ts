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
