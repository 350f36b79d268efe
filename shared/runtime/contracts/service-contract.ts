import { describeValue, InvalidOperationException } from '../errors.ts';
import { onlyKeys } from '../options.ts';
import { isXmlName } from '../xml/element.ts';
import { NS } from '../xml/namespaces.ts';
import type { KnownTypes } from './data-contract.ts';
import type { Infer } from './data-type.ts';
import { describeOperation } from './describe-operation.ts';
import type { ContractDescription, OperationDescription, SessionMode } from './description.ts';
import type { Operation } from './operation.ts';

export type Operations = Readonly<Record<string, Operation>>;

export interface ServiceContract<Ops = Operations, Callback = unknown> extends ContractDescription {
  readonly kind: 'serviceContract';
  /** The operations as they were written, inherited ones too. */
  readonly definitions: Ops;
  readonly callbackContract: Callback;
  /** The contracts that it extends. */
  readonly bases: readonly ServiceContract[];
}

export interface ServiceContractOptions<Callback, Bases> {
  /** The XML namespace of the contract's messages, and the start of its actions. */
  namespace?: string;
  sessionMode?: SessionMode;
  /** The operations that the service may call on its client. */
  callbackContract?: Callback;
  /** Contracts whose operations this one has too. They keep their own names and namespaces on the wire. */
  extends?: Bases;
  knownTypes?: KnownTypes;
  /** The name by which a config file refers to the contract; by default its own. */
  configurationName?: string;
}

type Inherited<Bases> = Bases extends readonly [ServiceContract<infer Ops>, ...infer Rest]
  ? Ops & Inherited<Rest>
  : unknown;

export type OperationName<C extends ServiceContract> = keyof C['definitions'];
type Signature<C extends ServiceContract, K extends OperationName<C>> = Infer<C['definitions'][K]>;

/** The arguments of an operation: `Args<typeof ICalculator, 'Add'>`. */
export type Args<C extends ServiceContract, K extends OperationName<C>> =
  Signature<C, K> extends { args: infer A } ? A : never;

/** The result of an operation: `Result<typeof ICalculator, 'Add'>`. */
export type Result<C extends ServiceContract, K extends OperationName<C>> =
  Signature<C, K> extends { result: infer R } ? R : never;

const SESSION_MODES: readonly SessionMode[] = ['allowed', 'required', 'notAllowed'];

/** A client has these members itself, so no operation can take their place. */
export const RESERVED_METHODS: readonly string[] = [
  ...['open', 'close', 'abort', 'state', 'sessionId', 'on'],
  ...['then', 'constructor', '__proto__'],
];

/** Describes what a service does, as `[ServiceContract]` on an interface does in C#. */
export function serviceContract<
  Ops extends Operations,
  Callback extends ServiceContract | undefined = undefined,
  const Bases extends readonly ServiceContract[] = [],
>(
  name: string,
  operations: Ops,
  options: ServiceContractOptions<Callback, Bases> = {},
): ServiceContract<Ops & Inherited<Bases>, Callback> {
  onlyKeys(
    options,
    ['namespace', 'sessionMode', 'callbackContract', 'extends', 'knownTypes', 'configurationName'],
    `The contract ${name}`,
  );
  const { namespace = NS.tempuri, sessionMode = 'allowed', configurationName = name, callbackContract } = options;
  const bases: readonly ServiceContract[] = options.extends ?? [];
  for (const other of [...bases, ...(callbackContract ? [callbackContract] : [])]) expectServiceContract(other);
  const describe = (definitions: Operations): OperationDescription[] =>
    Object.entries(definitions).map(([key, definition]) =>
      describeOperation(key, definition, { name, namespace }, options.knownTypes),
    );

  // A callback takes its action from the service's contract, not from the callback contract.
  const ownCallbacks = describe(callbackContract?.definitions ?? {});
  const inheritedCallbacks = [...new Set(bases.flatMap((base) => base.callbacks))];
  const isInherited = ({ key }: OperationDescription): boolean => inheritedCallbacks.some((old) => old.key === key);
  const contract: ServiceContract<Ops & Inherited<Bases>, Callback> = {
    kind: 'serviceContract',
    name,
    namespace,
    configurationName,
    sessionMode,
    operations: [...new Set(bases.flatMap((base) => base.operations)), ...describe(operations)],
    callbacks: [...inheritedCallbacks, ...ownCallbacks.filter((callback) => !isInherited(callback))],
    definitions: Object.assign({}, ...bases.map((base) => base.definitions), operations),
    callbackContract: callbackContract as Callback,
    bases,
  };
  const problem = problemWith(contract) ?? clashIn(contract.operations) ?? clashIn(contract.callbacks);
  if (problem) throw new InvalidOperationException(`The contract ${name} cannot work: ${problem}`);
  return contract;
}

export function expectServiceContract(value: ServiceContract): void {
  if (value?.kind === 'serviceContract') return;
  throw new InvalidOperationException(
    `Expected a contract made by serviceContract(), but got ${describeValue(value)}.`,
  );
}

function problemWith({ name, sessionMode, operations }: ContractDescription): string | undefined {
  if (!isXmlName(name)) return 'its name must be an XML name, with no spaces or colons.';
  if (!SESSION_MODES.includes(sessionMode)) return `its sessionMode must be one of ${SESSION_MODES.join(', ')}.`;
  if (operations.length === 0) return 'it has no operations. Add one with operation({ … }).';
  const ordered = operations.find(({ isInitiating, isTerminating }) => !isInitiating || isTerminating);
  if (ordered && sessionMode !== 'required') {
    return `${ordered.key} sets isInitiating or isTerminating, which need a session. Add sessionMode: 'required'.`;
  }
  if (!operations.some(({ isInitiating }) => isInitiating)) {
    return 'no operation may start a session. Leave isInitiating true on at least one.';
  }
  return undefined;
}

function clashIn(operations: readonly OperationDescription[]): string | undefined {
  const [keys, names] = [new Set<string>(), new Set<string>()];
  const keysByAction = new Map<string, string>();
  for (const { key, name, request } of operations) {
    if (RESERVED_METHODS.includes(key)) {
      return `a client has its own '${key}'. Call the operation something else, and give it name: '${key}'.`;
    }
    if (keys.has(key) || names.has(name)) {
      return `two operations are named ${name}, and SOAP has no overloading. Give one of them another name.`;
    }
    const other = keysByAction.get(request.action);
    if (other !== undefined && request.action !== '') {
      return `${other} and ${key} share the action '${request.action}', so a message could mean either. Change one.`;
    }
    keys.add(key);
    names.add(name);
    keysByAction.set(request.action, key);
  }
  return undefined;
}
