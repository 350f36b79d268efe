// Errors carry WCF's class names, so that what is learnt here carries over to .NET.

/** Something went wrong between the two sides. Faults are of this kind too; a time-out is not. */
export class CommunicationException extends Error {
  override name = 'CommunicationException';
}

/** Nothing is listening at the address. */
export class EndpointNotFoundException extends CommunicationException {
  override name = 'EndpointNotFoundException';
}

/** The endpoint's contract has no operation with the message's action. */
export class ActionNotSupportedException extends CommunicationException {
  override name = 'ActionNotSupportedException';
}

/** The other side broke the rules of the protocol, usually because the two bindings differ. */
export class ProtocolException extends CommunicationException {
  override name = 'ProtocolException';
}

/** A header that the protocol needs is missing or malformed. */
export class MessageHeaderException extends ProtocolException {
  override name = 'MessageHeaderException';
}

/** A message is larger or deeper than the receiver's binding allows. */
export class QuotaExceededException extends CommunicationException {
  override name = 'QuotaExceededException';
}

/** The service is running but takes no more work for now. */
export class ServerTooBusyException extends CommunicationException {
  override name = 'ServerTooBusyException';
}

/** The caller could not be authenticated. */
export class MessageSecurityException extends CommunicationException {
  override name = 'MessageSecurityException';
}

/** No TLS connection could be made, usually because the client does not trust the service's certificate. */
export class SecurityNegotiationException extends CommunicationException {
  override name = 'SecurityNegotiationException';
}

/** The service does not let this caller call the operation. */
export class SecurityAccessDeniedException extends CommunicationException {
  override name = 'SecurityAccessDeniedException';
}

/** A terminating operation has ended the session. */
export class ChannelTerminatedException extends CommunicationException {
  override name = 'ChannelTerminatedException';
}

/** An earlier error has left the channel or host unusable. That error is the `cause`. */
export class CommunicationObjectFaultedException extends CommunicationException {
  override name = 'CommunicationObjectFaultedException';
}

/** The channel was aborted while the call needed it. */
export class CommunicationObjectAbortedException extends CommunicationException {
  override name = 'CommunicationObjectAbortedException';
}

/** Another program or endpoint already listens at the address. */
export class AddressAlreadyInUseException extends CommunicationException {
  override name = 'AddressAlreadyInUseException';
}

/** The operating system does not let this user listen at the address. */
export class AddressAccessDeniedException extends CommunicationException {
  override name = 'AddressAccessDeniedException';
}

/** One of the binding's timeouts ran out. */
export class TimeoutException extends Error {
  override name = 'TimeoutException';
}

/** A contract, host or channel was set up or used in a way that cannot work. */
export class InvalidOperationException extends Error {
  override name = 'InvalidOperationException';
}

/** The channel or host has been closed. */
export class ObjectDisposedException extends InvalidOperationException {
  override name = 'ObjectDisposedException';
}

/** A data contract was defined in a way that cannot work. */
export class InvalidDataContractException extends Error {
  override name = 'InvalidDataContractException';
}

/** Real WCF has the feature and this runtime does not. */
export class NotSupportedException extends Error {
  override name = 'NotSupportedException';
}

/** An option or an address is not valid. */
export class ArgumentException extends Error {
  override name = 'ArgumentException';
}

/** A value does not fit its contract. The message starts with the path to the member. */
export class SerializationException extends Error {
  override name = 'SerializationException';
}

/** A text or a value is not one of its type's. */
export class FormatException extends Error {
  override name = 'FormatException';
}

/** A stored file cannot be used: it is damaged, too new or another program's. `wcf` treats that as wrong input. */
export class InvalidDataException extends Error {
  override name = 'InvalidDataException';
}

/** A document is not well-formed XML. */
export class XmlException extends Error {
  override name = 'XmlException';
}

/** Whatever was thrown, as an `Error`. */
export function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(describeValue(thrown));
}

/** The message of anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The code of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** A short description of any value, for error messages. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return `'${value.length > 80 ? `${value.slice(0, 77)}...` : value}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Promise) return 'a promise (is an await missing?)';
  if (Array.isArray(value)) return 'an array';
  const className = Object.getPrototypeOf(value)?.constructor?.name;
  return className && className !== 'Object' ? `a ${className}` : 'an object';
}
