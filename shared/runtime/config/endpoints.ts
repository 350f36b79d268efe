import type { EndpointBehavior } from '../calling/runtime.ts';
import { isAbsoluteAddress, schemeOf } from '../channels/addresses.ts';
import { describeValue } from '../errors.ts';
import { behaviorElements, endpointBehaviors } from './behaviors.ts';
import { type ChosenBinding, chooseBinding, unsupported } from './bindings.ts';
import { ConfigNode, collect } from './node.ts';
import type { Problems } from './problems.ts';
import { once, type Reading } from './reading.ts';
import { SERVICE_MODEL_SCHEMA } from './schema/service-model.ts';
import { itemsAt } from './sections.ts';
import { ENDPOINT_BEHAVIORS, ENDPOINT_KINDS } from './supported.ts';

/** An `<endpoint>` with its references followed. */
export interface EndpointPlan {
  readonly node: ConfigNode;
  /** As written. */
  readonly address: string;
  readonly contract: string;
  readonly binding: ChosenBinding;
  readonly via: string | undefined;
  readonly behaviors: readonly (() => EndpointBehavior)[];
}

export const MEX_CONTRACT = 'IMetadataExchange';

/** What `<clear/>` removes from the mapping. No scheme can be written so. */
const EVERY_SCHEME = ' * ';
const DEFAULT_MAPPING = new Map([
  ['http', 'basicHttpBinding'],
  ['https', 'basicHttpsBinding'],
  ['net.tcp', 'netTcpBinding'],
  ['net.pipe', 'netNamedPipeBinding'],
  ['net.msmq', 'netMsmqBinding'],
  ['soap.udp', 'udpBinding'],
]);

export function readEndpoint(reading: Reading, node: ConfigNode): EndpointPlan {
  const elements = behaviorElements(reading, 'endpointBehaviors', node);
  const contract = contractOf(node);
  if (!contract && !node.text('kind')) {
    reading.problems.error(node, 'This endpoint has no contract. Add contract="…" with the contract\'s name.');
  }
  for (const header of node.all('headers')) {
    reading.problems.warn(header, '<headers> is valid WCF, but is not supported here. Use a message inspector.');
  }
  const kind = node.text('kind');
  if (
    node.text('binding') === 'webHttpBinding' &&
    !kind &&
    node.text('contract') !== 'System.Data.Services.IRequestHandler' &&
    !elements.has('webHttp') &&
    !elements.has('enableWebScript')
  ) {
    reading.problems.warn(
      node,
      'This webHttpBinding endpoint works here, but real WCF needs it to have the behavior <webHttp/>, unless its host is a WebServiceHost. Add one under <endpointBehaviors>, and name it in behaviorConfiguration.',
    );
  }
  return {
    node,
    address: node.text('address'),
    contract,
    binding: kind ? bindingOfKind(reading, node, kind) : bindingOf(reading, node),
    via: elements.get('clientVia')?.text('viaUri') || undefined,
    behaviors: [...behaviorsOfKind(reading, node, kind), ...endpointBehaviors(reading, elements)],
  };
}

export function contractOf(node: ConfigNode): string {
  return node.text('contract') || (ENDPOINT_KINDS.get(node.text('kind'))?.contract ?? '');
}

/** The endpoint that a service with none of its own gets at a base address, for each of its contracts. */
export function defaultEndpoint(
  reading: Reading,
  address: string,
  service: ConfigNode,
  kind = '',
): EndpointPlan | undefined {
  const node = new ConfigNode('endpoint', service);
  const scheme = schemeOf(new URL(address));
  const binding = kind ? bindingOfKind(reading, node, kind) : mappedBinding(reading, scheme, node);
  if (!binding || (kind && binding.scheme !== scheme)) return undefined;
  const elements = behaviorElements(reading, 'endpointBehaviors', node);
  const behaviors = [...behaviorsOfKind(reading, node, kind), ...endpointBehaviors(reading, elements)];
  return { node, address, contract: '', binding, via: undefined, behaviors };
}

/** The `<endpoint>` elements of `<client>`. */
export function clientNodes(model: ConfigNode): ConfigNode[] {
  const items = model.inside('client');
  const endpoints = items.filter(({ name }) => /^(endpoint|clear|remove)$/.test(name));
  return [...collect(endpoints, (node) => `${node.text('contract')} ${node.text('name')}`).values()];
}

export function readClient(reading: Reading, node: ConfigNode): EndpointPlan {
  const plan = readEndpoint(reading, node);
  if (isAbsoluteAddress(plan.address)) checkAbsolute(plan, plan.via ?? plan.address, reading.problems);
  else if (!node.text('kind') && plan.contract !== MEX_CONTRACT) {
    reading.problems.warn(
      node.at('address'),
      `A client has no base address, so the address '${plan.address}' leads nowhere. Write the whole of it, as in http://localhost:8000/Calculator, or pass one in code.`,
    );
  }
  return plan;
}

/** Reports an address that is malformed, or whose scheme is not the binding's. */
export function checkAbsolute({ node, binding }: EndpointPlan, address: string, problems: Problems): void {
  if (!URL.canParse(address)) {
    problems.error(node.at('address'), notAnAddress(address));
    return;
  }
  const scheme = schemeOf(new URL(address));
  // netHttpBinding also goes by the WebSocket schemes.
  if (!binding.scheme || scheme.replace(/^ws/, 'http') === binding.scheme) return;
  const fix =
    scheme === 'https' ? 'For https, give the binding <security mode="Transport">.' : 'Change one of the two.';
  problems.error(
    node.at('address'),
    `The address ${address} does not suit this ${binding.name}, whose addresses start with ${binding.scheme}://. ${fix}`,
  );
}

export function notAnAddress(address: string): string {
  return `${describeValue(address)} is not an address. Give the scheme, host, port and path, as in http://localhost:8000/Calculator.`;
}

function bindingOf(reading: Reading, node: ConfigNode): ChosenBinding {
  const name = node.text('binding');
  if (name) return chooseBinding(reading, name, node);
  reading.problems.error(node, 'This endpoint has no binding. Add one, such as binding="basicHttpBinding".');
  return { name, security: 'None' };
}

function bindingOfKind(reading: Reading, node: ConfigNode, kind: string): ChosenBinding {
  const { model, problems } = reading;
  const wanted = node.text('endpointConfiguration');
  const defined = itemsAt(model, ['standardEndpoints', kind]);
  if (wanted && !defined.has(wanted)) {
    const fix = problems.suggest(wanted, defined.keys(), 'Add it, or remove endpointConfiguration.');
    problems.error(node.at('endpointConfiguration'), `<${kind}> has no <standardEndpoint name="${wanted}">. ${fix}`);
  }
  const row = ENDPOINT_KINDS.get(kind);
  if (row) return chooseBinding(reading, node.text('binding') || row.binding, node, defined.get(wanted));
  const standard = SERVICE_MODEL_SCHEMA.children.get('standardEndpoints')?.children ?? new Map();
  const extensions = itemsAt(model, ['extensions', 'endpointExtensions']);
  if (standard.has(kind) || extensions.has(kind)) {
    problems.warn(node.at('kind'), unsupported(`The kind ${kind}`));
  } else {
    const fix = problems.suggest(kind, [...standard.keys(), ...extensions.keys()], 'Remove it.');
    problems.error(node.at('kind'), `There is no kind '${kind}'. ${fix}`);
  }
  return { name: node.text('binding') || (kind === 'webScriptEndpoint' ? 'webHttpBinding' : kind), security: 'None' };
}

function behaviorsOfKind({ model }: Reading, node: ConfigNode, kind: string): (() => EndpointBehavior)[] {
  const row = ENDPOINT_BEHAVIORS.get(ENDPOINT_KINDS.get(kind)?.behavior ?? '');
  const standard = itemsAt(model, ['standardEndpoints', kind]).get(node.text('endpointConfiguration'));
  return row ? [() => row.create(standard?.settings ?? {})] : [];
}

function mappedBinding(reading: Reading, scheme: string, user: ConfigNode): ChosenBinding | undefined {
  const { model } = reading;
  const { own, mentioned } = once(reading, model, 'protocolMapping', () => {
    const items = model.inside('protocolMapping');
    const schemeIn = (item: ConfigNode): string =>
      item.name === 'clear' ? EVERY_SCHEME : item.text('scheme').toLowerCase();
    return { own: collect(items, schemeIn), mentioned: new Set(items.map(schemeIn)) };
  });
  const mapping = own.get(scheme);
  if (mapping) return chooseBinding(reading, mapping.text('binding'), mapping);
  const isRemoved = mentioned.has(scheme) || mentioned.has(EVERY_SCHEME);
  const name = isRemoved ? undefined : DEFAULT_MAPPING.get(scheme);
  return name === undefined ? undefined : chooseBinding(reading, name, user);
}
