import { hostname } from 'node:os';
import type { ServiceEndpoint } from '../hosting/endpoint.ts';
import type { ServiceHostBase } from '../hosting/service-host-base.ts';
import { MetadataSet } from './metadata-set.ts';

const WILDCARD_HOSTS = new Set(['0.0.0.0', '[::]', '*', '+']);

/**
 * Describes a host's SOAP endpoints, whether or not it is open. `knownAs` is the name by which the reader reached this
 * machine, which takes the place of a wildcard host.
 */
export function exportMetadata(host: ServiceHostBase, knownAs?: string): MetadataSet {
  const { name, namespace } = host.description;
  return new MetadataSet({ name: name.replace(/[^\p{L}\p{N}_.-]/gu, '_'), namespace }, soapEndpoints(host, knownAs));
}

/** The endpoints that WSDL describes, at addresses that a client can use: the service's own SOAP ones, not mex. */
export function soapEndpoints(host: ServiceHostBase, knownAs: string | undefined): ServiceEndpoint[] {
  return host.endpoints
    .filter(({ implementation, binding }) => !implementation && binding.messageVersion.soap !== 'none')
    .map((endpoint) => ({ ...endpoint, address: usableAddress(endpoint.address, knownAs) }));
}

/** A host may listen at "every interface", but no client can call that. */
export function usableAddress(address: string, knownAs: string = hostname()): string {
  const uri = new URL(address);
  if (WILDCARD_HOSTS.has(uri.hostname)) uri.hostname = knownAs;
  return uri.href;
}

/** The host name in an address that a caller supplied, if it is one. */
export function hostNameIn(address: string | undefined): string | undefined {
  const name = address && URL.canParse(address) ? new URL(address).hostname : undefined;
  return name && !WILDCARD_HOSTS.has(name) ? name : undefined;
}
