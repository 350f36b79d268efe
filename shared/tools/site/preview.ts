import { shortName } from '../../runtime/config/names.ts';
import { usableAddress } from '../../runtime/metadata/export-metadata.ts';
import type { ServiceSource } from './snapshot.ts';

/** An endpoint, in the shape of a host's, as far as the files tell without running the service. */
export interface SiteEndpoint {
  readonly address: string;
  readonly binding: { readonly name: string };
  readonly contract: { readonly name: string };
}

export interface Preview {
  readonly endpoints: readonly SiteEndpoint[];
  readonly metadataAddress: string | null;
}

/** What a service will offer at its address once it has started. */
export function preview({ name, config, factory, contracts }: ServiceSource, { href }: URL): Preview {
  const { endpoints, wsdl } = config?.serviceAt(name, href) ?? {
    endpoints: [{ address: href, binding: 'basicHttpBinding', contract: null }],
    wsdl: href,
  };
  return {
    endpoints: endpoints.flatMap(({ address, binding, contract }) =>
      (contract === null ? contracts : [shortName(contract)]).map((each) => ({
        address: usableAddress(address),
        binding: { name: contract === null ? (factory.binding ?? binding) : binding },
        contract: { name: each },
      })),
    ),
    metadataAddress: wsdl === null || factory.binding === 'webHttpBinding' ? null : `${usableAddress(wsdl)}?wsdl`,
  };
}
