import type { Binding } from '../bindings/binding.ts';
import { readCustomBinding } from './custom-binding.ts';
import { warnOfIgnored } from './ignored.ts';
import { ConfigNode, type Settings } from './node.ts';
import type { Problems } from './problems.ts';
import { once, type Reading } from './reading.ts';
import { BINDINGS_SCHEMA } from './schema/bindings.ts';
import { itemsAt } from './sections.ts';
import { checkSecurity, modeOf, securityOptions } from './security.ts';
import { BINDINGS } from './supported.ts';

/** What an endpoint's `binding` and `bindingConfiguration` come to. */
export interface ChosenBinding {
  readonly name: string;
  /** Unknown for a binding that is misspelt, or that an extension defines. */
  readonly scheme?: string | undefined;
  readonly security: string;
  readonly maxReceivedMessageSize?: number;
  /** The `<binding>` that gives it its options, if one does. */
  readonly node?: ConfigNode | undefined;
  /** Absent when the binding is not supported. */
  readonly create?: (() => Binding) | undefined;
}

const SCHEMES: readonly [RegExp, string][] = [
  [/Http/, 'http'],
  [/Peer/, 'net.p2p'],
  [/Tcp/, 'net.tcp'],
  [/NamedPipe/, 'net.pipe'],
  [/netMsmq/, 'net.msmq'],
  [/^udp/, 'soap.udp'],
];

/**
 * The binding called `name`, with the `<binding>` that `user` refers to, else `fallback`, else the one without a name.
 * `user` is an endpoint, or a protocol mapping.
 */
export function chooseBinding(reading: Reading, name: string, user: ConfigNode, fallback?: ConfigNode): ChosenBinding {
  const { problems } = reading;
  if (!Object.hasOwn(BINDINGS_SCHEMA, name)) return chooseUnknown(reading, name, user);
  const configured = configurationOf(reading, name, user);
  const node = user.text('bindingConfiguration') ? configured : (fallback ?? configured);
  if (name === 'customBinding') return once(reading, node ?? user, name, () => chooseCustom(node, user, reading));
  if (node || !user.text('bindingConfiguration')) checkSecurity(name, node, user, problems);
  if (!BINDINGS.has(name) && modeOf(name, node) === 'None') problems.warn(user.at('binding'), unsupported(name));
  return once(reading, node ?? reading.model, name, () => ({ ...standardBinding(name, node, reading), node }));
}

export function unsupported(what: string): string {
  return `${what} is valid WCF, but is not supported here, so a host leaves this endpoint out and a client cannot use it. Use another binding.`;
}

function chooseUnknown({ model, problems }: Reading, name: string, user: ConfigNode): ChosenBinding {
  const extensions = itemsAt(model, ['extensions', 'bindingExtensions']);
  if (extensions.has(name)) {
    problems.warn(user.at('binding'), unsupported(`The extension ${name}`));
  } else {
    const fix = problems.suggest(
      name,
      [...Object.keys(BINDINGS_SCHEMA), ...extensions.keys()],
      'Try basicHttpBinding.',
    );
    problems.error(user.at('binding'), `There is no binding '${name}'. ${fix}`);
  }
  return { name, security: 'None' };
}

function chooseCustom(node: ConfigNode | undefined, user: ConfigNode, reading: Reading): ChosenBinding {
  const { problems } = reading;
  const name = 'customBinding';
  const { scheme, equivalent, isSecured } = readCustomBinding(node ?? new ConfigNode('binding', user), problems);
  if (isSecured) return { name, scheme, security: 'Custom' };
  const chosen = equivalent && standardBinding(equivalent.name, equivalent.node, reading, name);
  const create = chosen?.create;
  if (create) return { ...chosen, name, create: () => ({ ...create(), name }) };
  const parts = node?.children.map((part) => `<${part.name}>`).join(', ') || 'no elements';
  problems.warn(node ?? user, unsupported(`A customBinding of ${parts}`));
  return { name, scheme, security: 'None' };
}

function standardBinding(
  name: string,
  node: ConfigNode | undefined,
  { problems, connectionStrings }: Reading,
  written = name,
): ChosenBinding {
  const security = modeOf(name, node);
  const plain = SCHEMES.find(([pattern]) => pattern.test(name))?.[1];
  const scheme = plain === 'http' && /^Transport(With.*)?$/.test(security) ? 'https' : plain;
  const row = BINDINGS.get(name);
  if (!row) return { name, scheme, security };
  if (node) {
    warnOfIgnored(node, written, row.honours, problems);
    checkBufferSize(node, problems);
  }
  const options = optionsOf(node?.settings ?? {}, securityOptions(node?.first('security'), security));
  if (!row.honours.includes(`messageEncoding=${node?.text('messageEncoding')}`)) delete options.messageEncoding;
  // WCF's schema has no attribute for a broker, and a file should stay valid there.
  if (name === 'netMsmqBinding') options.broker = connectionStrings.get('QueueBroker');
  const maxReceivedMessageSize = name.startsWith('mex') ? undefined : Number(options.maxReceivedMessageSize ?? 65_536);
  return { name, scheme, security, maxReceivedMessageSize, create: () => row.create(options) };
}

function optionsOf(
  { name: _name, readerQuotas, ...options }: Settings,
  security: Settings,
): Record<string, Settings[string]> {
  return {
    ...options,
    // In a file, a quota of 0 stands for the default.
    readerQuotas: Object.fromEntries(Object.entries(readerQuotas ?? {}).filter(([, quota]) => quota !== 0)),
    security,
  };
}

function configurationOf({ model, problems }: Reading, binding: string, user: ConfigNode): ConfigNode | undefined {
  const wanted = user.text('bindingConfiguration');
  const defined = itemsAt(model, ['bindings', binding]);
  if (wanted === '' || defined.has(wanted)) return defined.get(wanted);
  const owner = Object.keys(BINDINGS_SCHEMA).find((other) => itemsAt(model, ['bindings', other]).has(wanted));
  const fix = owner
    ? `It is under <${owner}>: move it, or change the binding.`
    : problems.suggest(wanted, defined.keys(), 'Add it, or remove bindingConfiguration.');
  problems.error(user.at('bindingConfiguration'), `<bindings><${binding}> has no <binding name="${wanted}">. ${fix}`);
  return undefined;
}

function checkBufferSize(node: ConfigNode, problems: Problems): void {
  const { maxBufferSize, maxReceivedMessageSize = 65_536, transferMode = 'buffered' } = node.settings;
  if (transferMode !== 'buffered' || !(Number(maxBufferSize) > Number(maxReceivedMessageSize))) return;
  problems.warn(
    node.at('maxBufferSize'),
    `maxBufferSize does not raise the limit on messages, which is ${maxReceivedMessageSize} bytes. Set maxReceivedMessageSize to the same value.`,
  );
}
