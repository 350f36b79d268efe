import { combineAddress, isAbsoluteAddress, parseAddress } from '../channels/addresses.ts';
import { InvalidOperationException } from '../errors.ts';
import type { ServiceBehavior, ServiceHostBase } from '../hosting/service-host-base.ts';
import { listenHttp } from '../http/server.ts';
import { exportMetadata, usableAddress } from './export-metadata.ts';
import { metadataRoute } from './http-get.ts';
import { IMetadataExchange, metadataExchange } from './mex.ts';

export interface ServiceMetadataOptions {
  /** Whether a GET of the service's address with `?wsdl` gives its WSDL. */
  httpGetEnabled?: boolean;
  /** Where that is: absolute, or relative to the http base address, which is the default. */
  httpGetUrl?: string;
}

class ServiceMetadataBehavior implements ServiceBehavior {
  readonly #options: ServiceMetadataOptions;

  constructor(options: ServiceMetadataOptions) {
    this.#options = options;
  }

  apply(host: ServiceHostBase): void {
    for (const endpoint of host.endpoints) {
      if (endpoint.contract === IMetadataExchange) endpoint.implementation = metadataExchange(host);
    }
    // Both refuse what cannot work, and it is better to hear of that before anything listens.
    exportMetadata(host);
    if (this.#options.httpGetEnabled) this.#httpGetAddress(host);
  }

  async open(host: ServiceHostBase): Promise<void> {
    if (!this.#options.httpGetEnabled) return;
    const address = await host.listen(this.#httpGetAddress(host), (uri) => listenHttp(uri, metadataRoute(host)));
    host.metadataAddress = `${usableAddress(address)}?wsdl`;
  }

  #httpGetAddress({ baseAddresses }: ServiceHostBase): string {
    const { httpGetUrl = '' } = this.#options;
    if (isAbsoluteAddress(httpGetUrl)) return parseAddress(httpGetUrl).href;
    const base = baseAddresses.map(parseAddress).find(({ protocol }) => protocol === 'http:');
    if (base) return combineAddress(base, httpGetUrl).href;
    throw new InvalidOperationException(
      'httpGetEnabled publishes the WSDL at the base address that starts with http://, and the host has none. Add one, or give an absolute httpGetUrl.',
    );
  }
}

/** Lets a service describe itself: at its mex endpoints, and with `httpGetEnabled` to a plain GET. */
export function serviceMetadata(options: ServiceMetadataOptions = {}): ServiceBehavior {
  return new ServiceMetadataBehavior(options);
}

export function hasServiceMetadata(behaviors: readonly ServiceBehavior[]): boolean {
  return behaviors.some((behavior) => behavior instanceof ServiceMetadataBehavior);
}

/** Refuses a mex endpoint that nothing would serve. */
export function checkMexEndpoints({ endpoints, behaviors }: ServiceHostBase): void {
  const endpoint = endpoints.find(({ contract }) => contract === IMetadataExchange);
  if (!endpoint || hasServiceMetadata(behaviors)) return;
  throw new InvalidOperationException(
    `The mex endpoint at ${endpoint.address} has nothing to serve it. Add serviceMetadata to the host's behaviors.`,
  );
}
