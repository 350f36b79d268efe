import { type DataType, rootName, withoutNull } from '../contracts/data-type.ts';
import type { OperationDescription } from '../contracts/description.ts';
import { SerializationException } from '../errors.ts';
import { FaultException, isFault, type MessageFault } from '../messages/fault.ts';
import { Message } from '../messages/message.ts';
import {
  DISPATCHER_FAULT_ACTION,
  ExceptionDetail,
  plumbingException,
  SOAP_FAULT_ACTION,
} from '../messages/standard-faults.ts';
import { fromElement, toElement } from '../serialization/root.ts';
import { sameName } from '../xml/element.ts';

const INTERNAL_FAULT = { action: DISPATCHER_FAULT_ACTION, detail: ExceptionDetail, element: rootName(ExceptionDetail) };

/** A fault as a reply. One that the operation declares gets that declaration's action and element. */
export function faultMessage(fault: FaultException, operation?: OperationDescription): Message {
  const { code, reason, type, detail, detailElements } = fault;
  const declared = operation?.faults.find((candidate) => isFault(fault, candidate.detail));
  const options = declared && { root: declared.element, knownTypes: operation?.knownTypes };
  return new Message({
    action: fault.action ?? declared?.action ?? SOAP_FAULT_ACTION,
    fault: { code, reason, detail: type ? [toElement(type, detail, options)] : detailElements },
  });
}

/** The error that a call rejects with when its reply is a fault. The detail is typed only if the fault is declared. */
export function faultError(fault: MessageFault, action: string | undefined, operation?: OperationDescription): Error {
  const { code, reason, detail: detailElements } = fault;
  const typed = readDetail(fault, action, operation);
  return plumbingException(fault) ?? new FaultException(reason, { code, action, detailElements, ...typed });
}

function readDetail(
  { detail: [element] }: MessageFault,
  action: string | undefined,
  operation: OperationDescription | undefined,
): { type: DataType; detail: unknown } | undefined {
  if (!element) return undefined;
  const candidates = [...(operation?.faults ?? []), INTERNAL_FAULT];
  const isAnyAction = action === undefined || action === SOAP_FAULT_ACTION;
  const match = candidates.find((one) => (isAnyAction || one.action === action) && sameName(one.element, element));
  if (!match) return undefined;
  try {
    const detail = fromElement<unknown>(match.detail, element, { root: element, knownTypes: operation?.knownTypes });
    return { type: withoutNull(match.detail), detail };
  } catch (error) {
    // The reason still tells the caller what happened, so a detail that cannot be read leaves the fault untyped.
    if (error instanceof SerializationException) return undefined;
    throw error;
  }
}
