import type { Binding } from '../bindings/binding.ts';
import { expectScheme } from '../bindings/requirements.ts';
import type { EndpointBehavior } from '../calling/runtime.ts';
import { combineAddress, isAbsoluteAddress, parseAddress, schemeOf } from '../channels/addresses.ts';
import type { ServiceContract } from '../contracts/service-contract.ts';
import { InvalidOperationException } from '../errors.ts';
import { onlyKeys } from '../options.ts';

export interface EndpointOptions {
  /** The endpoint's name in WSDL. */
  name?: string;
  /** Where to listen, when callers reach the address through a gateway. */
  listenUri?: string;
  behaviors?: readonly EndpointBehavior[];
  /** Serves this endpoint in place of the service, as the metadata exchange does. WSDL leaves such an endpoint out. */
  implementation?: object;
}

/** One door to a service: an address, a binding and a contract. */
export interface ServiceEndpoint {
  /** Absolute. Once the host is open, port 0 has become the real port. */
  address: string;
  listenUri: string;
  readonly binding: Binding;
  readonly contract: ServiceContract;
  readonly name: string | undefined;
  readonly behaviors: EndpointBehavior[];
  implementation: object | undefined;
}

/** An absolute address stands as it is. A relative one goes after the base address with the binding's scheme. */
function resolveAddress(address: string, binding: Binding, baseAddresses: readonly string[]): URL {
  if (isAbsoluteAddress(address)) return parseAddress(address);
  const base = baseAddresses.map(parseAddress).find((uri) => schemeOf(uri) === binding.scheme);
  if (base) return combineAddress(base, address);
  const known = baseAddresses.length > 0 ? `only ${baseAddresses.join(' and ')}` : 'none at all';
  throw new InvalidOperationException(
    `The relative address '${address}' of a ${binding.name} endpoint needs a base address that starts with ${binding.scheme}://, and the host has ${known}. Add one, or make the address absolute.`,
  );
}

export function describeEndpoint(
  contract: ServiceContract,
  binding: Binding,
  address: string,
  options: EndpointOptions,
  baseAddresses: readonly string[],
): ServiceEndpoint {
  onlyKeys(options, ['name', 'listenUri', 'behaviors', 'implementation'], 'addEndpoint');
  const { name, implementation, behaviors = [] } = options;
  const resolved = resolveAddress(address, binding, baseAddresses);
  const listenUri =
    options.listenUri === undefined ? resolved : resolveAddress(options.listenUri, binding, baseAddresses);
  expectScheme(listenUri, binding);
  return {
    address: resolved.href,
    listenUri: listenUri.href,
    binding,
    contract,
    name,
    behaviors: [...behaviors],
    implementation,
  };
}

/** Base addresses in their normal form. There may be one for each scheme. */
export function checkBaseAddresses(addresses: readonly string[]): string[] {
  if (!Array.isArray(addresses))
    throw new InvalidOperationException('baseAddresses is a list. Put the address in [ ].');
  const uris = addresses.map(parseAddress);
  const doubled = uris.find((uri, index) => uris.findIndex(({ protocol }) => protocol === uri.protocol) < index);
  if (doubled) {
    throw new InvalidOperationException(
      `The host has two base addresses that start with ${doubled.protocol}//, so a relative address could mean either. Keep one.`,
    );
  }
  return uris.map(({ href }) => href);
}
