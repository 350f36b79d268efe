import { schemeOf } from './channels/addresses.ts';
import { Topic } from './diagnostics.ts';
import { ServiceHostBase } from './hosting/service-host-base.ts';
import { checkMexEndpoints } from './metadata/service-metadata.ts';
import { DEFAULT_BINDINGS } from './protocol-mapping.ts';

const hosts = new Topic<ServiceHost>();

/** Sees every host in this process as it starts to open. Returns a function that stops it. */
export function observeHosts(listener: (host: ServiceHost) => void): () => void {
  return hosts.observe(listener);
}

/** Keeps a service listening at its endpoints. With none added, it has one for each base address and contract. */
export class ServiceHost extends ServiceHostBase {
  /** Adds an endpoint for each of the class's `static contracts` at each base address. */
  addDefaultEndpoints(): void {
    for (const address of this.baseAddresses) {
      const binding = DEFAULT_BINDINGS.get(schemeOf(new URL(address)))?.();
      for (const contract of this.description.contracts) if (binding) this.addEndpoint(contract, binding);
    }
  }

  protected override async onOpen(signal: AbortSignal): Promise<void> {
    hosts.publish(() => this);
    if (this.endpoints.length === 0) this.addDefaultEndpoints();
    checkMexEndpoints(this);
    await super.onOpen(signal);
  }
}
