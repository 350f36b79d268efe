import { type DataMember, type DataType, rootName } from '../../runtime/contracts/data-type.ts';
import { describeOperation } from '../../runtime/contracts/describe-operation.ts';
import type { MessageDescription, OperationDescription } from '../../runtime/contracts/description.ts';
import { operation } from '../../runtime/contracts/operation.ts';
import type { ServiceContract } from '../../runtime/contracts/service-contract.ts';
import { sameName } from '../../runtime/xml/element.ts';
import { NS } from '../../runtime/xml/namespaces.ts';
import type { ImportedContract } from '../import/contracts.ts';
import type { Scope } from './scope.ts';
import { braces, key, lines, list, options, type Properties, quote, unless } from './syntax.ts';
import { knownTypesCode, memberCode, memberProperties, typeCode } from './type-code.ts';

/** The types that a contract names itself. */
export function typesOf({ contract, knownTypes }: ImportedContract): DataType[] {
  const used = [...contract.operations, ...contract.callbacks].flatMap(({ request, reply, faults }) => [
    ...[request, reply].flatMap((message) => (message ? [...message.headers, ...message.parts] : [])).map(typeOf),
    ...faults.map(({ detail }) => detail),
  ]);
  return [...used, ...knownTypes];
}

const typeOf = ({ type }: DataMember): DataType => type;

export const contractName = (contract: ServiceContract, scope: Scope): string => scope.nameOf(contract, contract.name);

/** Declares a contract, after its messages, its bases and its callback contract. */
export function declareContract({ contract, callback, bases, knownTypes }: ImportedContract, scope: Scope): string[] {
  const messages = new Map<string, string>();
  const shared = {
    sessionMode: unless('allowed', contract.sessionMode),
    knownTypes: knownTypes.length > 0 && knownTypesCode(knownTypes, scope),
  };
  const declare = (one: ServiceContract, operations: readonly OperationDescription[], more: Properties): string => {
    const entries = operations.map((each) => `${key(each.key)}: ${operationCode(each, messages, scope)}`);
    const given = options({ namespace: unless(NS.tempuri, one.namespace), ...more });
    const code = scope.call('serviceContract', quote(one.name), lines('{', entries, '}'), given);
    return `export const ${contractName(one, scope)} = ${code};`;
  };
  const inherited = new Set(bases.flatMap(({ operations }) => operations));
  const own = contract.operations.filter((each) => !inherited.has(each));
  const contracts = [
    ...bases.map((base) => declare(base, base.operations, shared)),
    ...(callback ? [declare(callback, contract.callbacks, {})] : []),
    declare(contract, own, {
      ...shared,
      callbackContract: callback && contractName(callback, scope),
      extends: bases.length > 0 && list(bases.map((base) => contractName(base, scope))),
    }),
  ];
  return [...[...messages].map(([code, name]) => `export const ${name} = ${code};`), ...contracts];
}

/** An operation with only the options that differ from the defaults. Its message contracts are added to `messages`. */
function operationCode(description: OperationDescription, messages: Map<string, string>, scope: Scope): string {
  const { name, contract, request, reply, isOneWay, isInitiating, isTerminating } = description;
  const usual = describeOperation(name, operation(), contract);
  const whole = (message: MessageDescription | undefined): string | undefined => {
    if (message?.style === 'untyped') return scope.use('untypedMessage');
    if (message?.style !== 'message') return undefined;
    const code = messageCode(message, contract.namespace, scope);
    if (!messages.has(code)) messages.set(code, scope.nameOf(message, message.contractName ?? name));
    return messages.get(code);
  };
  const given = options({
    name: unless(description.key, name),
    ...(request.style === 'parameters'
      ? parameterCode(description, scope)
      : { request: whole(request), reply: whole(reply) }),
    faults: faultsCode(description, scope),
    action: unless(usual.request.action, request.action),
    replyAction: reply && unless(usual.reply?.action, reply.action),
    isOneWay: isOneWay && 'true',
    isInitiating: !isInitiating && 'false',
    isTerminating: isTerminating && 'true',
  });
  return scope.call('operation', given);
}

function shapeCode(members: readonly DataMember[], namespace: string, scope: Scope): string | undefined {
  return members.length > 0 ? braces(memberProperties(members, namespace, scope)) : undefined;
}

function parameterCode({ name, contract, request, reply }: OperationDescription, scope: Scope): Properties {
  const results = reply?.parts ?? [];
  const [first] = results;
  const isReturned = first?.key === 'result' && (reply?.style === 'value' || results.length > 1);
  return {
    params: shapeCode(request.parts, contract.namespace, scope),
    returns: isReturned && memberCode(first, `${name}Result`, contract.namespace, scope),
    out: shapeCode(results.slice(isReturned ? 1 : 0), contract.namespace, scope),
  };
}

function messageCode(message: MessageDescription, namespace: string, scope: Scope): string {
  const { contractName: name = '', wrapper, headers, parts } = message;
  const content = options({ headers: shapeCode(headers, namespace, scope), body: shapeCode(parts, namespace, scope) });
  const given = options({
    isWrapped: !wrapper && 'false',
    wrapperName: wrapper && unless(name, wrapper.name),
    wrapperNamespace: wrapper && unless(namespace, wrapper.namespace),
  });
  return scope.call('messageContract', quote(name), content ?? '{}', given);
}

function faultsCode({ name, contract, faults }: OperationDescription, scope: Scope): string | undefined {
  const entries = faults.map((fault) => {
    const usual = (given?: string): { name: string; action: string } | undefined =>
      describeOperation(name, operation({ faults: [{ detail: fault.detail, name: given }] }), contract).faults[0];
    const detail = typeCode(fault.detail, scope);
    const own = sameName(fault.element, rootName(fault.detail)) ? undefined : fault.element;
    const names = {
      ...(own && { name: quote(own.name), namespace: unless(contract.namespace, own.namespace) }),
      action: unless(usual(own?.name)?.action, fault.action),
    };
    return (options(names) && options({ detail, ...names })) ?? detail;
  });
  return entries.length > 0 ? list(entries) : undefined;
}
