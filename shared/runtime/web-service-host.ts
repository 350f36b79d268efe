import { InvalidOperationException } from './errors.ts';
import { hasServiceMetadata, serviceMetadata } from './metadata/service-metadata.ts';
import { ServiceHost } from './service-host.ts';
import { webHttpBinding } from './web/web-http-binding.ts';

/** A host for REST. With no endpoint added, it has a webHttpBinding one at each HTTP base address. It shows no WSDL. */
export class WebServiceHost extends ServiceHost {
  override addDefaultEndpoints(): void {
    const [contract, second] = this.description.contracts;
    if (second) {
      throw new InvalidOperationException(
        `${this.description.className} has more than one contract, and a base address can be the web endpoint of only one. Add an endpoint for each.`,
      );
    }
    this.configured?.addDefaultEndpoints(this, 'webHttpEndpoint');
    for (const address of this.configured ? [] : this.baseAddresses.filter((base) => /^https?:/.test(base))) {
      const mode = address.startsWith('https:') ? 'transport' : 'none';
      if (contract) this.addEndpoint(contract, webHttpBinding({ security: { mode } }), address);
    }
  }

  protected override onOpen(signal: AbortSignal): Promise<void> {
    // A mex endpoint goes on working, but every GET of the base address is the contract's.
    const index = this.behaviors.findIndex((behavior) => hasServiceMetadata([behavior]));
    if (index >= 0) this.behaviors[index] = serviceMetadata();
    return super.onOpen(signal);
  }
}
