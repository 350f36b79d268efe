import { member } from '../../runtime/contracts/members.ts';
import { messageContract, untypedMessage } from '../../runtime/contracts/message-contract.ts';
import type { FaultContract, MessageStyle, Operation, ParameterStyle } from '../../runtime/contracts/operation.ts';
import { WSDL_NS } from '../../runtime/metadata/vocabulary.ts';
import { sameName, type XmlElement } from '../../runtime/xml/element.ts';
import { childCalled, childrenNamed, nameOf } from './children.ts';
import { type Definition, isSet, Unsupported, within } from './definitions.ts';
import { memberShape, parameterShape } from './fields.ts';
import type { Layout, MessageImporter } from './messages.ts';
import { soapChildren } from './soap.ts';
import type { Warnings } from './warnings.ts';

/** An operation of a port type, before it is known which contract declares it. */
export interface OperationDraft {
  readonly name: string;
  readonly isCallback: boolean;
  readonly request: Layout;
  readonly reply: Layout | undefined;
  readonly options: Operation['options'];
}

/** Reads an operation of a port type, with what a SOAP binding adds to it. A callback has its output first. */
export function draftOperation(
  operation: Definition,
  binding: XmlElement | undefined,
  messages: MessageImporter,
  warnings: Warnings,
): OperationDraft {
  const name = nameOf(operation.element);
  const [first, second] = within(operation, 'input', 'output');
  if (!first) throw new Unsupported('it has no messages');
  const bound = binding && childCalled(binding, 'operation', name);
  const [soap] = soapChildren(bound, 'operation');
  const isRpc = (soap?.attribute('style') ?? soapChildren(binding, 'binding')[0]?.attribute('style')) === 'rpc';
  const layout = (use: Definition, wrapperName: string): Layout =>
    messages.layout(use, bound && childrenNamed(bound, use.element.name)[0], isRpc ? wrapperName : undefined);

  const request = layout(first, name);
  const reply = second && layout(second, `${name}Response`);
  const faults = (reply ? within(operation, 'fault') : []).flatMap((fault): FaultContract[] => {
    const detail = warnings.attempt(`The fault ${nameOf(fault.element)} of ${name}`, () => messages.detail(fault));
    return detail ? [{ ...detail, action: actionOf(fault) }] : [];
  });
  const options = {
    name,
    action: soap?.attribute('soapAction')?.trim() || (actionOf(first) ?? ''),
    replyAction: second && actionOf(second),
    isOneWay: !reply,
    isInitiating: operation.element.attribute('isInitiating', WSDL_NS.msc) !== 'false',
    isTerminating: isSet(operation.element, 'isTerminating', WSDL_NS.msc),
    faults: withoutRepeats(faults),
  };
  return { name, isCallback: first.element.name === 'output', request, reply, options };
}

/** A WSDL may list one element under several fault names, and a contract declares it once. */
function withoutRepeats(faults: readonly FaultContract[]): FaultContract[] {
  const byLabel = new Map<string, FaultContract>();
  for (const fault of faults) {
    const label = fault.name ?? fault.detail.name;
    if (!byLabel.has(label)) byLabel.set(label, fault);
  }
  return [...byLabel.values()];
}

/** Three namespaces have an `Action` attribute, all with one meaning. */
function actionOf({ element }: Definition): string | undefined {
  const attribute = element.attributes.find(({ name }) => name === 'Action');
  return attribute && element.attribute('Action', attribute.namespace)?.trim();
}

/** The namespace of the contract in which the operation could take plain parameters, if there is one. */
export function parameterNamespace({ name, request, reply }: OperationDraft): string | undefined {
  const namespace = request.wrapper?.namespace ?? '';
  const isPlain = ({ wrapper, headers }: Layout, expected: string): boolean =>
    headers.length === 0 && wrapper !== undefined && sameName(wrapper, { name: expected, namespace });
  return isPlain(request, name) && (!reply || isPlain(reply, `${name}Response`)) ? namespace : undefined;
}

/** The operation's options in a contract of that namespace: with parameters if they give its messages, else whole. */
export function operationOptions(draft: OperationDraft, namespace: string): Operation['options'] {
  if (parameterNamespace(draft) === namespace) return { ...draft.options, ...asParameters(draft) };
  const { request, reply } = draft;
  const isEmpty = reply && !reply.isUntyped && !reply.wrapper && reply.headers.length + reply.parts.length === 0;
  return {
    ...draft.options,
    request: asMessage(request, `${draft.name}Request`),
    reply: reply && !isEmpty ? asMessage(reply, `${draft.name}Response`) : undefined,
  };
}

function asParameters({ name, request, reply }: OperationDraft): ParameterStyle {
  const params = parameterShape(request.parts);
  const [first, ...others] = reply?.parts ?? [];
  if (!first) return { params };
  const isRef = request.parts.some((part) => sameName(part, first));
  const isResult = [`${name}Result`, 'return'].includes(first.name) || (others.length === 0 && !isRef);
  if (!isResult) return { params, out: parameterShape([first, ...others]) };
  const { type, ...options } = first;
  const out = others.length > 0 ? parameterShape(others, new Set(['result'])) : undefined;
  return { params, returns: member(type, options), out };
}

/** `plainName` replaces a name that WCF made up, such as `IShop_Buy_InputMessage`. */
function asMessage({ name, isUntyped, wrapper, headers, parts }: Layout, plainName: string): MessageStyle['request'] {
  if (isUntyped) return untypedMessage;
  const taken = new Set<string>();
  const body = memberShape(parts, taken);
  return messageContract(
    /_(In|Out)put(Callback)?Message$/.test(name) ? plainName : name,
    { headers: memberShape(headers, taken), body },
    { isWrapped: wrapper !== undefined, wrapperName: wrapper?.name, wrapperNamespace: wrapper?.namespace },
  );
}
