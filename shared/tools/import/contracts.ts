import type { DataType } from '../../runtime/contracts/data-type.ts';
import { defaultAction, describeOperation } from '../../runtime/contracts/describe-operation.ts';
import type { SessionMode } from '../../runtime/contracts/description.ts';
import type { Operation } from '../../runtime/contracts/operation.ts';
import { RESERVED_METHODS, type ServiceContract, serviceContract } from '../../runtime/contracts/service-contract.ts';
import { WSDL_NS } from '../../runtime/metadata/vocabulary.ts';
import { isXmlName, type QName } from '../../runtime/xml/element.ts';
import { type Definition, isSet, qnameOf, Unsupported } from './definitions.ts';
import { takeName } from './fields.ts';
import { type OperationDraft, operationOptions, parameterNamespace } from './operations.ts';
import type { Warnings } from './warnings.ts';

/** A port type as a contract that works, with the parts that it was made from. */
export interface ImportedContract {
  readonly contract: ServiceContract;
  readonly callback: ServiceContract | undefined;
  /** WSDL flattens inheritance. Operations whose messages are in another namespace get a contract of their own back. */
  readonly bases: readonly ServiceContract[];
  /** What may arrive where any type is allowed. */
  readonly knownTypes: readonly DataType[];
}

/** Puts a port type's operations together. One that cannot stand beside the others is left out, with a warning. */
export function assembleContract(
  portType: Definition,
  drafts: readonly OperationDraft[],
  knownTypes: readonly DataType[],
  warnings: Warnings,
): ImportedContract {
  const own = qnameOf(portType);
  const sessionMode = sessionModeOf(portType);
  const calls = new OperationSet(own.name, warnings);
  const callbacks = new OperationSet(own.name, warnings);
  for (const draft of drafts) {
    if (draft.isCallback) callbacks.add({ ...draft, options: { ...draft.options, ...NO_SESSION_RULES } }, own);
    else calls.add(draft, declarerOf(draft, own));
  }
  if (calls.byNamespace.size === 0) throw new Unsupported('none of its operations is supported');

  const bases = [...calls.byNamespace.values()]
    .filter(({ namespace }) => namespace !== own.namespace)
    .map(({ name, namespace, operations }) =>
      serviceContract(name, operations, { namespace, sessionMode, knownTypes }),
    );
  const { name, namespace } = own;
  const called = callbacks.byNamespace.get(namespace);
  const callback = called && serviceContract(`${name}Callback`, called.operations, { namespace });
  const options = { namespace, sessionMode, knownTypes, callbackContract: callback, extends: bases };
  const contract = serviceContract(name, calls.byNamespace.get(namespace)?.operations ?? {}, options);
  return { contract, callback, bases, knownTypes };
}

const NO_SESSION_RULES = { isInitiating: true, isTerminating: false };

function sessionModeOf({ element }: Definition): SessionMode {
  if (element.attribute('usingSession', WSDL_NS.msc) === undefined) return 'allowed';
  return isSet(element, 'usingSession', WSDL_NS.msc) ? 'required' : 'notAllowed';
}

/** The contract that an operation was inherited from, going by its namespace and its action; else the port type. */
function declarerOf(draft: OperationDraft, own: QName): QName {
  const namespace = parameterNamespace(draft) ?? own.namespace;
  if (namespace === own.namespace || !draft.options.isInitiating) return own;
  const { action = '' } = draft.options;
  const named = { name: action.split(/[/:]/).at(-2) ?? '', namespace };
  const isDefault = isXmlName(named.name) && defaultAction(named, draft.name) === action;
  return isDefault ? named : { name: `${own.name}Base`, namespace };
}

/** Operations that can share a client: each has a method, a name and an action of its own. */
class OperationSet {
  readonly byNamespace = new Map<string, QName & { operations: Record<string, Operation> }>();
  readonly #owner: string;
  readonly #warnings: Warnings;
  readonly #keys = new Set<string>();
  readonly #names = new Set<string>();
  readonly #namesByAction = new Map<string | undefined, string>();

  constructor(owner: string, warnings: Warnings) {
    this.#owner = owner;
    this.#warnings = warnings;
  }

  add(draft: OperationDraft, declarer: QName): void {
    const { name } = draft;
    this.#warnings.attempt(`The operation ${this.#owner}.${name}`, () => {
      this.#refuseClash(draft);
      const definition: Operation = { kind: 'operation', options: operationOptions(draft, declarer.namespace) };
      const key = takeName(RESERVED_METHODS.includes(name) ? `${name}Operation` : name, this.#keys);
      describeOperation(key, definition, declarer);
      const group = this.byNamespace.get(declarer.namespace) ?? { ...declarer, operations: {} };
      group.operations[key] = definition;
      this.byNamespace.set(declarer.namespace, group);
      this.#names.add(name);
      this.#namesByAction.set(draft.options.action, name);
    });
  }

  #refuseClash({ name, options: { action } }: OperationDraft): void {
    if (this.#names.has(name)) throw new Unsupported('it overloads another of that name');
    const other = action && this.#namesByAction.get(action);
    if (other) throw new Unsupported(`it shares its action with ${other}`);
  }
}
