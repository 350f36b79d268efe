import type { ChannelStack } from '../channels/channel.ts';
import type { ContractDescription } from '../contracts/description.ts';
import type { MessageVersion } from '../messages/message.ts';
import type { BindingSettings } from './settings.ts';

/** How messages travel: a named recipe of protocol layers, an encoder and a transport. Both sides must agree on it. */
export interface Binding extends BindingSettings {
  /** The config file's word for it, such as `basicHttpBinding`. */
  readonly name: string;
  /** The scheme of its addresses, such as `http`. */
  readonly scheme: string;
  readonly messageVersion: MessageVersion;
  /** Puts the recipe together for a contract. */
  stack(contract: ContractDescription): ChannelStack;
}
