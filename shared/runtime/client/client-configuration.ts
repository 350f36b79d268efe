import type { Binding } from '../bindings/binding.ts';
import type { ServiceContract } from '../contracts/service-contract.ts';
import type { ChannelOptions } from './service-channel.ts';

/** What a client needs of a config file. `loadConfig` gives one. */
export interface ClientConfiguration {
  forClient(contract: ServiceContract, endpointName?: string, address?: string): ConfiguredClient;
}

export interface ConfiguredClient extends Omit<ChannelOptions, 'callback'> {
  readonly binding: Binding;
  readonly address: string;
}

export function isClientConfiguration(source: Binding | ClientConfiguration): source is ClientConfiguration {
  return typeof (source as ClientConfiguration | undefined)?.forClient === 'function';
}
