import { behaviorElements, endpointBehaviors, serviceBehaviors } from './behaviors.ts';
import { chooseBinding } from './bindings.ts';
import { clientNodes, type EndpointPlan, readClient } from './endpoints.ts';
import { matching, shortName } from './names.ts';
import { ConfigNode } from './node.ts';
import { once, type Reading } from './reading.ts';
import { itemsAt } from './sections.ts';
import {
  addressOf,
  defaultEndpoints,
  readService,
  relativeInSite,
  resolveAgainst,
  type ServicePlan,
} from './services.ts';
import { compareSides, warnOfUnused } from './slips.ts';

export interface ConfiguredEndpoint {
  readonly name: string;
  /** Absolute where the file gives a base address, else as written. */
  readonly address: string;
  readonly binding: string;
  /** Null for a default endpoint, which is there for each of the class's contracts. */
  readonly contract: string | null;
  readonly security: string;
  /** In bytes; unknown for a binding that is not supported. */
  readonly maxReceivedMessageSize: number | undefined;
  /** The `<binding>` that applies: its name, empty for the default one, and its other settings as they are written. */
  readonly options?: { readonly name: string; readonly line: number; readonly settings: readonly string[] };
  readonly line: number;
}

export interface ConfiguredService {
  readonly name: string;
  readonly baseAddresses: readonly string[];
  readonly endpoints: readonly ConfiguredEndpoint[];
  /** The names of its behavior's elements, such as `serviceMetadata`. */
  readonly behaviors: readonly string[];
  /** The address that answers `?wsdl`, or null while `httpGetEnabled` is off. */
  readonly wsdl: string | null;
  readonly line: number;
}

/** What a file comes to, as far as that can be told without the code. */
export interface ConfigReport {
  readonly services: readonly ConfiguredService[];
  readonly clients: readonly ConfiguredEndpoint[];
  /** What a service gets that the file does not name: its behavior's elements, and its binding on http. */
  readonly defaults: { readonly behaviors: readonly string[]; readonly binding: string | undefined };
}

/** Reads every part of a file, and reports the problems of each. */
export function report(reading: Reading, isSite: boolean): ConfigReport {
  const { model, problems } = reading;
  const around = { baseAddresses: [], isSite, isHosting: false };
  const nodes = [...itemsAt(model, ['services']).values()].filter(({ name }) => name === 'service');
  const services = nodes.map((node) => readService(reading, node, around));
  const clients = clientNodes(model).map((node) => readClient(reading, node));
  compareSides(clients, services, problems);
  warnOfUnused(reading);
  return {
    services: services.map((service) => describeService(reading, service)),
    clients: clients.map((client) => describeEndpoint(client, [])),
    defaults: readDefaults(reading, services.length + clients.length === 0),
  };
}

/** What a site's service of this name gets at a base address. */
export function reportAt(reading: Reading, name: string, baseAddress: string): ConfiguredService {
  const named = [...itemsAt(reading.model, ['services'])];
  const [match] = matching(named, ([written]) => [written, { name: shortName(name), configurationName: name }]);
  const around = { baseAddresses: [baseAddress], isSite: true, isHosting: true };
  const plan = readService(reading, match?.[1] ?? new ConfigNode('service', reading.model), around);
  const endpoints = plan.endpoints.map((endpoint) => ({
    ...endpoint,
    address: relativeInSite(endpoint.address, baseAddress) ?? endpoint.address,
  }));
  return describeService(reading, { ...plan, endpoints });
}

function describeService(reading: Reading, plan: ServicePlan): ConfiguredService {
  const { node, baseAddresses } = plan;
  const metadata = plan.behaviorElements.get('serviceMetadata');
  const endpoints = plan.endpoints.length > 0 ? plan.endpoints : defaultEndpoints(reading, plan);
  return {
    name: node.text('name'),
    baseAddresses,
    endpoints: endpoints.map((endpoint) => describeEndpoint(endpoint, baseAddresses)),
    behaviors: once(reading, plan.behaviorElements, 'names', () => [...plan.behaviorElements.keys()]),
    wsdl: metadata?.settings.httpGetEnabled ? resolveAgainst(baseAddresses, 'http', metadata.text('httpGetUrl')) : null,
    line: node.line,
  };
}

function describeEndpoint(plan: EndpointPlan, baseAddresses: readonly string[]): ConfiguredEndpoint {
  const { node, binding, contract } = plan;
  return {
    name: node.text('name'),
    address: addressOf(plan, baseAddresses),
    binding: binding.name,
    contract: contract || (node.attributes.size > 0 ? '' : null),
    security: binding.security,
    maxReceivedMessageSize: binding.maxReceivedMessageSize,
    ...(binding.node && { options: describeOptions(binding.node) }),
    line: node.line,
  };
}

/** The size limit and security are left out, since the endpoint has them by themselves. */
function describeOptions(binding: ConfigNode): NonNullable<ConfiguredEndpoint['options']> {
  const attributesOf = (node: ConfigNode): string[] =>
    [...node.attributes.keys()]
      .filter((name) => name !== 'name' && name !== 'maxReceivedMessageSize')
      .map((name) => `${name}="${node.text(name)}"`);
  const children = binding.children
    .filter(({ name }) => name !== 'security')
    .map((child) => [child.name, ...attributesOf(child)].join(' '));
  return { name: binding.text('name'), line: binding.line, settings: [...attributesOf(binding), ...children] };
}

/** A file that names no service still shapes every one that is hosted with it. */
function readDefaults(reading: Reading, namesNothing: boolean): ConfigReport['defaults'] {
  const { model } = reading;
  const anyone = new ConfigNode('service', model);
  const elements = behaviorElements(reading, 'serviceBehaviors', anyone);
  serviceBehaviors(reading, elements);
  endpointBehaviors(reading, behaviorElements(reading, 'endpointBehaviors', anyone));
  const mapping = itemsAt(model, ['protocolMapping'], 'scheme');
  for (const add of mapping.values()) {
    if (add.text('binding')) chooseBinding(reading, add.text('binding'), add);
  }
  if (namesNothing && !mapping.has('http')) chooseBinding(reading, 'basicHttpBinding', anyone);
  return { behaviors: [...elements.keys()], binding: mapping.get('http')?.text('binding') ?? 'basicHttpBinding' };
}
