import { combineAddress, isAbsoluteAddress, pathKey, schemeOf } from '../channels/addresses.ts';
import type { ServiceBehavior } from '../hosting/service-host-base.ts';
import { type BehaviorElements, behaviorElements, serviceBehaviors } from './behaviors.ts';
import {
  checkAbsolute,
  defaultEndpoint,
  type EndpointPlan,
  MEX_CONTRACT,
  notAnAddress,
  readEndpoint,
} from './endpoints.ts';
import { shortName } from './names.ts';
import type { ConfigNode } from './node.ts';
import { failure, type Place, type Problems } from './problems.ts';
import { once, type Reading } from './reading.ts';
import { itemsAt } from './sections.ts';

const MAX_SCHEMES = 16;

/** A `<service>` with its references followed. */
export interface ServicePlan {
  readonly node: ConfigNode;
  readonly baseAddresses: readonly string[];
  readonly endpoints: readonly EndpointPlan[];
  readonly behaviorElements: BehaviorElements;
  readonly behaviors: readonly (() => ServiceBehavior)[];
}

/** What is known of a service's host, beyond the file. */
export interface Surroundings {
  /** The host's own base addresses, which take the place of the file's with the same scheme. */
  readonly baseAddresses: readonly string[];
  /** A web server gives a site its base addresses, and those in the file do not count. */
  readonly isSite: boolean;
  /** Whether a host is being made. Otherwise code may yet supply what the file lacks. */
  readonly isHosting: boolean;
  /** Whether the host's code has a serviceMetadata of its own, which takes the place of the file's. */
  readonly hasMetadata?: boolean;
}

export function readService(reading: Reading, node: ConfigNode, around: Surroundings): ServicePlan {
  const { problems } = reading;
  const written = behaviorElements(reading, 'serviceBehaviors', node);
  const elements = around.hasMetadata ? new Map([...written].filter(([name]) => name !== 'serviceMetadata')) : written;
  const baseAddresses = baseAddressesOf(node, around, problems);
  const endpoints = node.all('endpoint').map((endpoint) => readEndpoint(reading, endpoint));
  checkAddresses(endpoints, elements.get('serviceMetadata'), baseAddresses, around, problems);
  if (!around.hasMetadata) checkMex(reading, endpoints, elements, node);
  checkSharedAddresses(endpoints, baseAddresses, problems);
  const behaviors = serviceBehaviors(reading, elements);
  return { node, baseAddresses, endpoints, behaviorElements: elements, behaviors };
}

/** What a service without endpoints gets: one for each base address whose scheme is mapped to a binding. */
export function defaultEndpoints(
  reading: Reading,
  { baseAddresses, node }: ServicePlan,
  kind?: string,
): EndpointPlan[] {
  return baseAddresses.flatMap((address) => defaultEndpoint(reading, address, node, kind) ?? []);
}

/** An endpoint's whole address if that is known, or else the address as written. */
export function addressOf({ address, binding }: EndpointPlan, baseAddresses: readonly string[]): string {
  return resolveAgainst(baseAddresses, binding.scheme, address);
}

export function resolveAgainst(baseAddresses: readonly string[], scheme: string | undefined, address: string): string {
  const base = baseAddresses.find((candidate) => candidate.startsWith(`${scheme}:`));
  return base && !isAbsoluteAddress(address) ? combineAddress(new URL(base), address).href : address;
}

/**
 * A site decides where its services listen, so an absolute address counts only for what follows the `.svc` file.
 * Undefined for one that is not below that file.
 */
export function relativeInSite(address: string, base: string): string | undefined {
  if (!isAbsoluteAddress(address)) return address;
  if (!address.startsWith('http:') || !URL.canParse(address)) return undefined;
  const file = pathKey(new URL(base).pathname).split('/').at(-1);
  const steps = new URL(address).pathname.split('/');
  const index = steps.findIndex((step) => pathKey(step) === file);
  return index < 0 ? undefined : steps.slice(index + 1).join('/');
}

function baseAddressesOf(service: ConfigNode, around: Surroundings, problems: Problems): string[] {
  const byScheme = new Map<string, string>();
  const written = around.isSite && around.isHosting ? [] : itemsAt(service, ['host', 'baseAddresses'], 'baseAddress');
  for (const [address, add] of written) {
    if (!isAbsoluteAddress(address) || !URL.canParse(address)) {
      if (add.attributes.has('baseAddress')) problems[around.isSite ? 'warn' : 'error'](add, notAnAddress(address));
      continue;
    }
    const uri = new URL(address);
    if (!byScheme.has(schemeOf(uri))) byScheme.set(schemeOf(uri), uri.href);
    else if (!around.isSite) {
      problems.error(
        add,
        `This is a second base address that starts with ${uri.protocol}//. Keep one for each scheme.`,
      );
    }
  }
  if (byScheme.size > MAX_SCHEMES)
    throw failure(
      service,
      `This service has base addresses of more than ${MAX_SCHEMES} schemes, the limit. Remove those that it does not use.`,
    );
  for (const address of around.baseAddresses) byScheme.set(schemeOf(new URL(address)), address);
  return [...byScheme.values()];
}

function checkAddresses(
  endpoints: EndpointPlan[],
  metadata: ConfigNode | undefined,
  bases: string[],
  around: Surroundings,
  problems: Problems,
): void {
  const needs: { place: Place; scheme: string; what: string }[] = [];
  for (const endpoint of endpoints) {
    const { node, binding } = endpoint;
    const address = node.attributes.has('listenUri') ? node.text('listenUri') : endpoint.address;
    if (isAbsoluteAddress(address)) checkAbsolute(endpoint, address, problems);
    else if (binding.scheme && (binding.create || !around.isHosting)) {
      needs.push({
        place: node,
        scheme: binding.scheme,
        what: `The relative address '${address}' of this ${binding.name} endpoint`,
      });
    }
  }
  const isKnown = around.isHosting || bases.length > 0;
  if (isKnown && metadata?.settings.httpGetEnabled && !isAbsoluteAddress(metadata.text('httpGetUrl'))) {
    needs.push({ place: metadata, scheme: 'http', what: 'httpGetEnabled without an absolute httpGetUrl' });
  }
  const unmet = needs.filter(({ scheme }) => !bases.some((base) => base.startsWith(`${scheme}:`)));
  for (const { place, scheme, what } of isKnown ? unmet : unmet.slice(0, 1)) {
    const need = `${what} needs a base address that starts with ${scheme}://`;
    const fix = 'add one under <host><baseAddresses>, or make the address absolute.';
    if (around.isSite) {
      if (around.isHosting) problems.error(place, `${need}, and a site listens on http only. Use an HTTP binding.`);
    } else if (isKnown) {
      problems.error(
        place,
        `${need}, and the service has ${bases.length > 0 ? `only ${bases.join(' and ')}` : 'none'}. So ${fix}`,
      );
    } else {
      problems.warn(place, `${need}, and the file gives none. Unless a web server or the host's code does, ${fix}`);
    }
  }
}

function checkMex(reading: Reading, endpoints: EndpointPlan[], elements: BehaviorElements, service: ConfigNode): void {
  const { model, problems } = reading;
  const mex = endpoints.find(({ contract }) => shortName(contract) === MEX_CONTRACT);
  if (!mex || elements.has('serviceMetadata')) return;
  const behaviors = itemsAt(model, ['behaviors', 'serviceBehaviors']);
  const used = service.text('behaviorConfiguration');
  if (used !== '' && !behaviors.has(used)) return;
  const spare = once(reading, model, 'metadata', () =>
    [...behaviors].find(([name, behavior]) => name && behavior.first('serviceMetadata')),
  );
  const fix =
    spare && !used
      ? `The behavior on line ${spare[1].line} has it, but nothing refers to that: add behaviorConfiguration="${spare[0]}" to the <service>.`
      : `Add <serviceMetadata/> to ${used ? `the behavior '${used}'` : 'a <behavior> under <behaviors><serviceBehaviors>'}.`;
  problems.error(mex.node, `This mex endpoint needs the serviceMetadata behavior, which the service lacks. ${fix}`);
}

function checkSharedAddresses(endpoints: EndpointPlan[], baseAddresses: string[], problems: Problems): void {
  const listeners = new Map<string, EndpointPlan>();
  for (const endpoint of endpoints) {
    const { node, binding } = endpoint;
    if (!binding.scheme || node.attributes.has('listenUri') || node.attributes.has('listenUriMode')) continue;
    const key = `${binding.scheme} ${pathKey(addressOf(endpoint, baseAddresses))}`;
    const first = listeners.get(key) ?? endpoint;
    listeners.set(key, first);
    if (first.binding.name === binding.name) continue;
    problems.error(
      node,
      `This ${binding.name} endpoint has the same address as the ${first.binding.name} one on line ${first.node.line}. Give each binding its own address.`,
    );
  }
}
