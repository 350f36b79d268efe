import {
  CommunicationException,
  EndpointNotFoundException,
  ProtocolException,
  ServerTooBusyException,
} from '../errors.ts';
import { RECORD, sizedRecord } from './records.ts';

const FAULTS = 'http://schemas.microsoft.com/ws/2006/05/framing/faults/';

export type FramingFault =
  | 'ContentTypeInvalid'
  | 'ContentTypeTooLong'
  | 'EndpointNotFound'
  | 'InvalidRecordSequence'
  | 'MaxMessageSizeExceededFault'
  | 'UnsupportedMode'
  | 'UnsupportedVersion'
  | 'UpgradeInvalid'
  | 'ViaTooLong';

/** The peer broke a rule of the framing. A service tells it which one before hanging up. */
export class FramingViolation extends ProtocolException {
  readonly fault: FramingFault;

  constructor(fault: FramingFault, problem: string) {
    super(`The other side ${problem}. Check the port, and that both sides use the same binding.`);
    this.fault = fault;
  }
}

export function unexpectedRecord(type: number): FramingViolation {
  const code = type.toString(16).padStart(2, '0');
  const likeness = String.fromCharCode(type) === 'H' ? " (it may be the H of a web server's 'HTTP')" : '';
  return new FramingViolation(
    'InvalidRecordSequence',
    `sent the byte 0x${code}, which .NET framing does not allow there${likeness}`,
  );
}

export function faultRecord(fault: FramingFault): Buffer {
  return sizedRecord(RECORD.fault, FAULTS + fault);
}

/** The error for a fault record that a service sent. */
export function refusalError(payload: Buffer, address: string): CommunicationException {
  const fault = payload.toString().replace(FAULTS, '');
  switch (fault) {
    case 'EndpointNotFound':
    case 'EndpointUnavailable':
      return new EndpointNotFoundException(
        `A host is listening, but has no endpoint at ${address}. Check the path, and that it includes the endpoint's relative address.`,
      );
    case 'MaxMessageSizeExceededFault':
      return new CommunicationException(
        `The request is too large for ${address}. Raise maxReceivedMessageSize on the service's binding.`,
      );
    case 'ServerTooBusy':
      return new ServerTooBusyException(`${address} is too busy. Try again later.`);
    case 'UpgradeInvalid':
      return new ProtocolException(`${address} expects other security. Check that both sides use the same mode.`);
    default:
      return new ProtocolException(
        `${address} refused the session (${fault}). Check that both sides use the same binding.`,
      );
  }
}
