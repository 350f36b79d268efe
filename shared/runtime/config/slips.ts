import { pathKey } from '../channels/addresses.ts';
import type { EndpointPlan } from './endpoints.ts';
import { shortName } from './names.ts';
import type { ConfigNode } from './node.ts';
import type { Problems } from './problems.ts';
import type { Reading } from './reading.ts';
import { itemsAt } from './sections.ts';
import { addressOf, type ServicePlan } from './services.ts';

// Things that WCF accepts in silence, though they are seldom what the author meant.

/** Warns of each named binding and behavior that nothing refers to, and whose settings therefore do nothing. */
export function warnOfUnused({ model, problems }: Reading): void {
  const services = model.all('services', 'service');
  const endpoints = [...services.flatMap((service) => service.all('endpoint')), ...model.all('client', 'endpoint')];
  const warn = (path: string[], used: Set<string>, attribute: string, user: string, users: ConfigNode[]): void => {
    const allHaveOne = users.length > 0 && users.every((node) => node.text(attribute) !== '');
    for (const [name, node] of itemsAt(model, path)) {
      if (name === '' || used.has(name)) continue;
      const loss = node.attributes.has('maxReceivedMessageSize') ? 'its maxReceivedMessageSize has' : 'it has';
      const fix = allHaveOne
        ? `The <${user}> has another in its ${attribute}, and takes only one. Move what you need there, and delete this one.`
        : `Add ${attribute}="${name}" to the <${user}>, or remove the name to make it the default. If it is not wanted, delete it.`;
      problems.warn(node, `Nothing refers to the ${node.name} '${name}', so ${loss} no effect. ${fix}`);
    }
  };
  const referred = (nodes: ConfigNode[]): Set<string> =>
    new Set(nodes.map((node) => node.text('behaviorConfiguration')));
  warn(['behaviors', 'serviceBehaviors'], referred(services), 'behaviorConfiguration', 'service', services);
  warn(['behaviors', 'endpointBehaviors'], referred(endpoints), 'behaviorConfiguration', 'endpoint', endpoints);
  const bindings = new Set(bindingReferences(model));
  for (const kind of new Set(model.all('bindings').flatMap(({ children }) => children.map(({ name }) => name)))) {
    const users = endpoints.filter((endpoint) => endpoint.text('binding') === kind);
    warn(['bindings', kind], bindings, 'bindingConfiguration', 'endpoint', users);
  }
}

function bindingReferences(node: ConfigNode): string[] {
  const own = [...node.attributes.keys()].filter((name) => /bindingConfiguration$/i.test(name));
  return [...own.map((name) => node.text(name)), ...node.children.flatMap(bindingReferences)];
}

/** Where one file holds both sides, warns of each client that does not fit the service at its address. */
export function compareSides(
  clients: readonly EndpointPlan[],
  services: readonly ServicePlan[],
  problems: Problems,
): void {
  const byAddress = new Offers();
  const byBase = new Offers();
  for (const { endpoints, baseAddresses } of services) {
    const bases = baseAddresses.map(pathKey);
    for (const endpoint of endpoints) {
      const offer = { endpoint, address: addressOf(endpoint, baseAddresses) };
      byAddress.add(pathKey(offer.address), offer);
      for (const base of bases) byBase.add(base, offer);
    }
  }
  for (const client of clients) {
    const [served] = byAddress.for(client).values();
    const difference = served && differenceBetween(client, served.endpoint);
    if (difference) problems.warn(client.node, difference);
    if (served) continue;

    const near = byBase.for(client);
    const [first] = near.values();
    const meant = near.get(client.binding.name) ?? first;
    if (!meant) continue;
    problems.warn(
      client.node.at('address'),
      `This is the service's base address, but its endpoint on line ${meant.endpoint.node.line} is at ${meant.address}. Use that.`,
    );
  }
}

interface Offer {
  readonly endpoint: EndpointPlan;
  readonly address: string;
}

/** Endpoints by a place and their contract. Of each binding only the first is kept. */
class Offers {
  readonly #byPlace = new Map<string, Map<string, Map<string, Offer>>>();

  add(place: string, offer: Offer): void {
    const { contract, binding } = offer.endpoint;
    const byContract = this.#byPlace.get(place) ?? new Map<string, Map<string, Offer>>();
    const byBinding = byContract.get(shortName(contract)) ?? new Map<string, Offer>();
    if (!byBinding.has(binding.name)) byBinding.set(binding.name, offer);
    this.#byPlace.set(place, byContract.set(shortName(contract), byBinding));
  }

  /** What is offered at a client's address for its contract, by binding, in the order of the file. */
  for({ address, contract }: EndpointPlan): ReadonlyMap<string, Offer> {
    return this.#byPlace.get(pathKey(address))?.get(shortName(contract)) ?? new Map();
  }
}

function differenceBetween(
  { binding: ours }: EndpointPlan,
  { binding: theirs, node }: EndpointPlan,
): string | undefined {
  const service = `the service's endpoint on line ${node.line}`;
  if (ours.name !== theirs.name && ![ours.name, theirs.name].includes('customBinding')) {
    return `This client uses ${ours.name}, but ${service} uses ${theirs.name}. Give both sides the same binding.`;
  }
  if (ours.security !== theirs.security) {
    return `This client has security mode ${ours.security}, but ${service} has ${theirs.security}. Give both sides the same.`;
  }
  const [raised, left] = [ours, theirs].sort(
    (a, b) => Number(b.maxReceivedMessageSize) - Number(a.maxReceivedMessageSize),
  );
  if (left?.maxReceivedMessageSize === 65_536 && Number(raised?.maxReceivedMessageSize) > 65_536) {
    const [side, other, messages] =
      raised === ours ? ['this client', service, 'requests'] : [service, 'this client', 'replies'];
    return `maxReceivedMessageSize is raised for ${side} only. It limits what a side receives, so ${other} still refuses ${messages} over 65,536 bytes. Raise it there too if those are large.`;
  }
  return undefined;
}
