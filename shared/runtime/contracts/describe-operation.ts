import { describeValue, InvalidOperationException } from '../errors.ts';
import { capitalized } from '../wording.ts';
import { isXmlName, type QName } from '../xml/element.ts';
import { type KnownTypes, resolveKnownTypes } from './data-contract.ts';
import { type DataType, expectDataType, expectXmlName, isDataType, rootName, withoutNull } from './data-type.ts';
import type { FaultDescription, MessageDescription, OperationDescription } from './description.ts';
import { KnownTypeSet } from './known-types.ts';
import { describeMembers, inWireOrder, member, memberOptions } from './members.ts';
import type { MessageContract, UntypedMessage } from './message-contract.ts';
import type { FaultContract, Operation } from './operation.ts';

type Options = Operation['options'];
type Layout = Omit<MessageDescription, 'action'>;

const EMPTY: Layout = { style: 'value', contractName: undefined, wrapper: undefined, headers: [], parts: [] };

const OPTIONS: readonly string[] = [
  ...([
    'params',
    'returns',
    'out',
    'request',
    'reply',
    'faults',
    'knownTypes',
    'behaviors',
  ] satisfies (keyof Options)[]),
  ...(['name', 'action', 'replyAction', 'isOneWay', 'isInitiating', 'isTerminating'] satisfies (keyof Options)[]),
];

/** Fills in WCF's default names and actions for one operation, and refuses one that cannot work. */
export function describeOperation(
  key: string,
  definition: Operation,
  contract: QName,
  sharedKnownTypes?: KnownTypes,
): OperationDescription {
  const role = `${contract.name}.${key}`;
  if (definition?.kind !== 'operation') {
    throw new InvalidOperationException(`${role} is ${describeValue(definition)}. Describe it with operation({ … }).`);
  }
  const { options } = definition;
  const { name = key, isOneWay = false, isInitiating = true, isTerminating = false, behaviors = [] } = options;
  const problem = problemWith(name, options);
  if (problem) throw new InvalidOperationException(`${role} ${problem}`);

  const action = defaultAction(contract, name);
  const wrapper = { name, namespace: contract.namespace };
  const request = { ...requestLayout(options, wrapper), action: options.action ?? action };
  const replyAction = options.replyAction ?? `${action}Response`;
  const reply = isOneWay ? undefined : { ...replyLayout(options, wrapper), action: replyAction };
  const faults = describeFaults(options, action, contract, role);

  const members = [request, reply ?? EMPTY].flatMap(({ headers, parts }) => [...headers, ...parts]);
  const knownTypes = new KnownTypeSet(
    [...members.map(({ type }) => type), ...faults.map(({ detail }) => detail)],
    () => [...resolveKnownTypes(sharedKnownTypes, contract.name), ...resolveKnownTypes(options.knownTypes, role)],
  );
  return { key, name, contract, request, reply, isOneWay, isInitiating, isTerminating, faults, knownTypes, behaviors };
}

/** The action that WCF gives an operation unless told otherwise. */
export function defaultAction({ name, namespace }: QName, operation: string): string {
  if (namespace === '') return `urn:${name}/${operation}`;
  return `${namespace}${namespace.endsWith('/') ? '' : '/'}${name}/${operation}`;
}

function problemWith(name: string, options: Options): string | undefined {
  const { isOneWay, params, returns, out, request, reply, faults, replyAction } = options;
  const unknown = Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (unknown) return `has no option '${unknown}'. An operation has ${OPTIONS.join(', ')}.`;
  if (!isXmlName(name)) return `cannot be named ${describeValue(name)}. An XML name has no spaces or colons.`;
  if (isOneWay && (returns || out || reply || replyAction)) {
    return 'is one-way, so no reply can carry its result. Remove isOneWay, or what it returns.';
  }
  if (isOneWay && faults?.length) return 'is one-way, so no reply can carry a fault. Remove isOneWay, or its faults.';
  if ((request || reply) && (params || returns || out)) {
    return 'mixes whole messages with parameters. Use request and reply, or params, returns and out.';
  }
  if (options.action === '*' && request?.kind !== 'untypedMessage') {
    return "takes every action ('*'), so its request must be untypedMessage.";
  }
  if (returns && out && Object.hasOwn(out, 'result')) {
    return "has an out parameter called 'result', which is where its return value goes. Rename it.";
  }
  return undefined;
}

function requestLayout({ params = {}, request, reply }: Options, wrapper: QName): Layout {
  if (request) return messageLayout(request, wrapper.namespace);
  if (reply) return { ...EMPTY, style: 'parameters' };
  return { ...EMPTY, style: 'parameters', wrapper, parts: describeMembers(params, wrapper.name, wrapper.namespace) };
}

function replyLayout({ returns, out, request, reply }: Options, { name, namespace }: QName): Layout {
  if (reply) return messageLayout(reply, namespace);
  if (request) return EMPTY;
  const type = returns?.kind === 'member' ? returns.type : returns;
  const result = type && { result: member(type, { name: `${name}Result`, ...memberOptions(returns) }) };
  const parts = describeMembers({ ...result, ...out }, name, namespace);
  return { ...EMPTY, style: out ? 'parameters' : 'value', wrapper: { name: `${name}Response`, namespace }, parts };
}

function messageLayout(message: MessageContract | UntypedMessage, namespace: string): Layout {
  if (message.kind === 'untypedMessage') return { ...EMPTY, style: 'untyped' };
  if (message.kind !== 'message') {
    throw new InvalidOperationException('A request or a reply must be a messageContract or untypedMessage.');
  }
  const { isWrapped = true, wrapperName = message.name, wrapperNamespace = namespace } = message.options;
  const headers = inWireOrder(describeMembers(message.headers, message.name, namespace)).map((header) => ({
    ...header,
    mustUnderstand: memberOptions(message.headers[header.key]).mustUnderstand ?? false,
  }));
  return {
    style: 'message',
    contractName: message.name,
    wrapper: isWrapped ? { name: wrapperName, namespace: wrapperNamespace } : undefined,
    headers,
    parts: inWireOrder(describeMembers(message.body, message.name, namespace)),
  };
}

function describeFaults(
  { faults = [] }: Options,
  operationAction: string,
  contract: QName,
  role: string,
): FaultDescription[] {
  const described = faults.map((entry): FaultDescription => {
    const fault: FaultContract = isDataType(entry) ? { detail: entry } : entry;
    const detail = expectDataType(fault?.detail, `A fault of ${role}`);
    const { name = `${clrName(detail)}Fault`, action = operationAction + name } = fault;
    const element =
      fault.name === undefined
        ? rootName(detail)
        : { name: expectXmlName(name, `A fault of ${role}`), namespace: fault.namespace ?? contract.namespace };
    return { name, action, detail, element };
  });
  const names = new Set<string>();
  const doubled = described.find(({ name }) => names.has(name) || !names.add(name));
  if (doubled) throw new InvalidOperationException(`${role} declares the fault ${doubled.name} twice. Remove one.`);
  return described;
}

const CLR_NAMES = new Map([
  ['byte', 'SByte'],
  ['unsignedByte', 'Byte'],
  ['unsignedShort', 'UInt16'],
  ['unsignedInt', 'UInt32'],
  ['unsignedLong', 'UInt64'],
  ['anyURI', 'Uri'],
  ['int', 'Int32'],
  ['long', 'Int64'],
  ['short', 'Int16'],
  ['float', 'Single'],
  ['duration', 'TimeSpan'],
]);

/** WCF names a fault after the detail's class in C#, which for a nested class is the part after the dot. */
function clrName(detail: DataType): string {
  const type = withoutNull(detail);
  const { kind, name } = type;
  if (kind === 'array' && name.startsWith('ArrayOf')) return `ArrayOf${clrName(type.item)}`;
  if (kind === 'primitive') return CLR_NAMES.get(name) ?? capitalized(name);
  return name.slice(name.lastIndexOf('.') + 1);
}
