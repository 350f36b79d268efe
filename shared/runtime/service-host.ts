import { schemeOf } from './channels/addresses.ts';
import { Topic } from './diagnostics.ts';
import { ArgumentException, describeValue } from './errors.ts';
import { checkBaseAddresses } from './hosting/endpoint.ts';
import type { ConfiguredHost, HostConfiguration } from './hosting/host-configuration.ts';
import { describeService, type ServiceClass } from './hosting/service-description.ts';
import { type HostOptions, ServiceHostBase } from './hosting/service-host-base.ts';
import { checkMexEndpoints } from './metadata/service-metadata.ts';
import { onlyKeys } from './options.ts';
import { DEFAULT_BINDINGS } from './protocol-mapping.ts';

const hosts = new Topic<ServiceHost>();

/** Sees every host in this process as it opens, before it listens. Returns a function that stops it. */
export function observeHosts(listener: (host: ServiceHost) => void): () => void {
  return hosts.observe(listener);
}

export interface ServiceHostOptions extends HostOptions {
  /** A config file, from `loadConfig`. The other options add to it, and win where the two differ. */
  config?: HostConfiguration;
}

/** Keeps a service listening at its endpoints. With none added, it has one for each base address and contract. */
export class ServiceHost extends ServiceHostBase {
  protected readonly configured: ConfiguredHost | undefined;

  constructor(service: ServiceClass | object, options: ServiceHostOptions = {}) {
    onlyKeys(
      options,
      ['baseAddresses', 'behaviors', 'config', 'createInstance', 'openTimeout', 'closeTimeout'],
      'ServiceHost',
    );
    const configured = configure(service, options);
    super(service, configured?.options ?? options);
    this.configured = configured;
    configured?.addEndpoints(this);
  }

  /** Adds an endpoint for each of the class's `static contracts` at each base address. */
  addDefaultEndpoints(): void {
    this.configured?.addDefaultEndpoints(this);
    for (const address of this.configured ? [] : this.baseAddresses) {
      const binding = DEFAULT_BINDINGS.get(schemeOf(new URL(address)))?.();
      for (const contract of this.description.contracts) if (binding) this.addEndpoint(contract, binding);
    }
  }

  protected override async onOpen(signal: AbortSignal): Promise<void> {
    if (this.endpoints.length === 0) this.addDefaultEndpoints();
    hosts.publish(() => this);
    checkMexEndpoints(this);
    await super.onOpen(signal);
  }
}

function configure(
  service: ServiceClass | object,
  { config, ...options }: ServiceHostOptions,
): ConfiguredHost | undefined {
  if (config === undefined) return undefined;
  if (typeof config?.forHost !== 'function') {
    throw new ArgumentException(
      `The option config cannot be ${describeValue(config)}. Pass what loadConfig() returns.`,
    );
  }
  const baseAddresses = checkBaseAddresses(options.baseAddresses ?? []);
  return config.forHost(describeService(service, options.createInstance), { ...options, baseAddresses });
}
