import { combineAddress, isAbsoluteAddress, parseAddress } from '../channels/addresses.ts';
import { InvalidOperationException } from '../errors.ts';
import type { ServiceBehavior, ServiceHostBase } from '../hosting/service-host-base.ts';
import { listenHttp } from '../http/server.ts';
import { onlyKeys } from '../options.ts';
import { serviceGuard } from '../security/http-guards.ts';
import { exportMetadata, usableAddress } from './export-metadata.ts';
import { metadataRoute } from './http-get.ts';
import { IMetadataExchange, metadataExchange } from './mex.ts';

export interface ServiceMetadataOptions {
  /** Whether a GET of the service's address with `?wsdl` gives its WSDL. */
  httpGetEnabled?: boolean;
  /** Where that is: absolute, or relative to the http base address, which is the default. */
  httpGetUrl?: string;
  /** The same over HTTPS, with the host's certificate. `ifPossible` does nothing on a host without an https address. */
  httpsGetEnabled?: boolean | 'ifPossible';
  httpsGetUrl?: string;
}

type Scheme = 'http' | 'https';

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
    for (const scheme of this.#schemes(host)) this.#getAddress(host, scheme);
  }

  async open(host: ServiceHostBase): Promise<void> {
    for (const scheme of this.#schemes(host)) {
      const address = await host.listen(this.#getAddress(host, scheme), async (uri) => {
        const security = { hasTls: uri.protocol === 'https:', credential: 'none' } as const;
        return listenHttp(uri, metadataRoute(host), await serviceGuard(security, host.credentials, uri));
      });
      host.metadataAddress ??= `${usableAddress(address)}?wsdl`;
    }
  }

  #schemes({ baseAddresses }: ServiceHostBase): Scheme[] {
    const { httpGetEnabled, httpsGetEnabled, httpsGetUrl = '' } = this.#options;
    const canUseHttps = [httpsGetUrl, ...baseAddresses].some((address) => /^https:/i.test(address));
    const isOn = { http: httpGetEnabled, https: httpsGetEnabled === 'ifPossible' ? canUseHttps : httpsGetEnabled };
    return (['http', 'https'] as const).filter((scheme) => isOn[scheme]);
  }

  #getAddress({ baseAddresses }: ServiceHostBase, scheme: Scheme): string {
    const url = this.#options[`${scheme}GetUrl`] ?? '';
    const isInScheme = ({ protocol }: URL): boolean => protocol === `${scheme}:`;
    if (isAbsoluteAddress(url)) {
      if (isInScheme(parseAddress(url))) return parseAddress(url).href;
      throw new InvalidOperationException(`${scheme}GetUrl must start with ${scheme}://, but is ${url}.`);
    }
    const base = baseAddresses.map(parseAddress).find(isInScheme);
    if (base) return combineAddress(base, url).href;
    throw new InvalidOperationException(
      `${scheme}GetEnabled publishes the WSDL at the base address that starts with ${scheme}://, and the host has none. Add one, or give an absolute ${scheme}GetUrl.`,
    );
  }
}

/** Lets a service describe itself: at its mex endpoints, and with `httpGetEnabled` to a plain GET. */
export function serviceMetadata(options: ServiceMetadataOptions = {}): ServiceBehavior {
  onlyKeys(options, ['httpGetEnabled', 'httpGetUrl', 'httpsGetEnabled', 'httpsGetUrl'], 'serviceMetadata');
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
