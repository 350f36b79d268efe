import { nullable } from '../contracts/collections.ts';
import { dataContract } from '../contracts/data-contract.ts';
import type { DataContract } from '../contracts/data-type.ts';
import { string } from '../contracts/primitives.ts';
import {
  ActionNotSupportedException,
  ChannelTerminatedException,
  EndpointNotFoundException,
  MessageHeaderException,
  ProtocolException,
  SecurityAccessDeniedException,
  ServerTooBusyException,
} from '../errors.ts';
import { describeName, XmlElement } from '../xml/element.ts';
import { NS } from '../xml/namespaces.ts';
import { FaultCode, FaultException, type MessageFault } from './fault.ts';

// The faults that WCF itself sends, with its codes and actions, and what a client makes of them.

export const SOAP_FAULT_ACTION = `${NS.addressing}/soap/fault`;
export const ADDRESSING_FAULT_ACTION = `${NS.addressing}/fault`;
export const DISPATCHER_FAULT_ACTION = `${NS.dispatcher}/fault`;

/** What a fault says of an unhandled error when `includeExceptionDetailInFaults` is on. */
export interface ExceptionDetail {
  HelpLink: string | null;
  InnerException: ExceptionDetail | null;
  Message: string | null;
  StackTrace: string | null;
  Type: string | null;
}

export const ExceptionDetail: DataContract<ExceptionDetail> = dataContract(
  'ExceptionDetail',
  () => ({
    HelpLink: nullable(string),
    InnerException: nullable(ExceptionDetail),
    Message: nullable(string),
    StackTrace: nullable(string),
    Type: nullable(string),
  }),
  { clrNamespace: 'System.ServiceModel' },
);

export function internalServiceFault(error: Error, includeDetail: boolean): FaultException {
  const options = { code: FaultCode.receiver('InternalServiceFault', NS.dispatcher), action: DISPATCHER_FAULT_ACTION };
  if (includeDetail) {
    return new FaultException(error.message, { ...options, type: ExceptionDetail, detail: describeError(error) });
  }
  return new FaultException(
    'The service was unable to process the request due to an internal error. To see the error while debugging, turn on includeExceptionDetailInFaults in the service.',
    options,
  );
}

function describeError(error: Error, depth = 0): ExceptionDetail {
  const InnerException = error.cause instanceof Error && depth < 8 ? describeError(error.cause, depth + 1) : null;
  return { HelpLink: null, InnerException, Message: error.message, StackTrace: error.stack ?? null, Type: error.name };
}

export function isInternalServiceFault(code: FaultCode): boolean {
  return code.has('InternalServiceFault', NS.dispatcher);
}

export function dispatcherFault(
  code: 'DeserializationFailed' | 'QuotaExceeded' | 'SessionTerminated',
  reason: string,
): FaultException {
  return new FaultException(reason, { code: FaultCode.sender(code, NS.dispatcher), action: DISPATCHER_FAULT_ACTION });
}

export function actionNotSupported(reason: string, action = ADDRESSING_FAULT_ACTION): FaultException {
  return new FaultException(reason, { code: FaultCode.sender('ActionNotSupported', NS.addressing), action });
}

export function destinationUnreachable(to: string, known: readonly string[]): FaultException {
  const reason = `The message is addressed to ${to}, but the endpoint here is ${known.join(' or ')}. Use that as the address, and via for a gateway in between.`;
  return new FaultException(reason, { code: FaultCode.sender('DestinationUnreachable', NS.addressing) });
}

export function endpointUnavailable(
  reason = 'The service is closing and takes no new calls. Try again when it is back.',
): FaultException {
  return new FaultException(reason, { code: FaultCode.receiver('EndpointUnavailable', NS.addressing) });
}

/** A fault about the Action header: it is missing, or it differs from the action given in HTTP. */
export function actionHeaderFault(
  code: 'MessageAddressingHeaderRequired' | 'ActionMismatch',
  reason: string,
): FaultException {
  return new FaultException(reason, {
    code: FaultCode.sender(code, NS.addressing),
    action: ADDRESSING_FAULT_ACTION,
    detailElements: [new XmlElement('ProblemHeaderQName', NS.addressing, { name: 'Action', namespace: NS.addressing })],
  });
}

export function mustUnderstandFault(headers: readonly XmlElement[]): FaultException {
  const reason = `The header ${headers.map(describeName).join(', ')} is marked mustUnderstand, and nothing in the service reads it in time. Read it in a message inspector or a message contract, or check that both sides use the same binding.`;
  return new FaultException(reason, { code: new FaultCode('MustUnderstand') });
}

const EXCEPTIONS: readonly [code: string, namespace: string, exception: new (message: string) => Error][] = [
  ['ActionNotSupported', NS.addressing, ActionNotSupportedException],
  ['DestinationUnreachable', NS.addressing, EndpointNotFoundException],
  ['EndpointUnavailable', NS.addressing, ServerTooBusyException],
  ['MessageAddressingHeaderRequired', NS.addressing, MessageHeaderException],
  ['SessionTerminated', NS.dispatcher, ChannelTerminatedException],
  ['FailedAuthentication', NS.security, SecurityAccessDeniedException],
  ['MustUnderstand', '', ProtocolException],
];

/** The exception that a client throws for a fault from the plumbing; undefined for a fault from the service itself. */
export function plumbingException({ code, reason }: MessageFault): Error | undefined {
  const Exception = EXCEPTIONS.find(([name, namespace]) => code.has(name, namespace))?.[2];
  return Exception && new Exception(reason);
}
