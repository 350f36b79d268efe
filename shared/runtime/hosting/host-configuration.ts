import type { ServiceDescription } from './service-description.ts';
import type { HostOptions, ServiceHostBase } from './service-host-base.ts';

/** What a host needs of a config file. `loadConfig` gives one. */
export interface HostConfiguration {
  /** `options` are those given in code. */
  forHost(service: ServiceDescription, options: HostOptions): ConfiguredHost;
}

export interface ConfiguredHost {
  /** The file's base addresses, behaviors and timeouts, together with the options given in code. */
  readonly options: HostOptions;
  addEndpoints(host: ServiceHostBase): void;
  /** `kind` names a standard endpoint, such as `webHttpEndpoint`, to take the protocol mapping's place. */
  addDefaultEndpoints(host: ServiceHostBase, kind?: string): void;
}
