import type { EndpointBehavior } from '../calling/runtime.ts';
import type { ChannelStack } from '../channels/channel.ts';
import type { ContractDescription } from '../contracts/description.ts';
import type { MessageVersion, NO_ENVELOPE } from '../messages/message.ts';
import type { BindingSettings } from './settings.ts';

/** How messages travel: a named recipe of protocol layers, an encoder and a transport. Both sides must agree on it. */
export interface Binding extends BindingSettings {
  /** The config file's word for it, such as `basicHttpBinding`. */
  readonly name: string;
  /** The scheme of its addresses, such as `http`. */
  readonly scheme: string;
  readonly messageVersion: MessageVersion | typeof NO_ENVELOPE;
  /** Puts the recipe together for a contract. */
  stack(contract: ContractDescription): ChannelStack;
  /** For a binding that works together with a behavior: an endpoint's own behaviors, with that one made ready. */
  completeBehaviors?(own: readonly EndpointBehavior[]): EndpointBehavior[];
}

/** Every behavior of an endpoint, in the order in which they apply. */
export function behaviorsOf(binding: Binding, own: readonly EndpointBehavior[] = []): EndpointBehavior[] {
  return [...(binding.behaviors ?? []), ...(binding.completeBehaviors?.(own) ?? own)];
}
