import { CommunicationException, ProtocolException, ServerTooBusyException } from '../errors.ts';
import { faultError } from '../formatting/faults.ts';
import { FaultCode, FaultException, type MessageFault } from '../messages/fault.ts';
import { ADDRESSING_FAULT_ACTION, actionNotSupported } from '../messages/standard-faults.ts';
import { NS } from '../xml/namespaces.ts';
import { type Acknowledgement, RM, rm, writeAcknowledgement } from './headers.ts';

// The protocol's own faults. They travel without a Sequence header, and each one ends its session.

const NET_RM = 'http://schemas.microsoft.com/ws/2006/05/rm';

export function unknownSequence(id: string): FaultException {
  const reason =
    'The reliable session no longer exists: it was closed, or idle for longer than receiveTimeout or inactivityTimeout, or its host was restarted. Create a new channel.';
  return sequenceFault('UnknownSequence', id, reason);
}

export function sequenceTerminated(id: string, reason: string): FaultException {
  return sequenceFault('SequenceTerminated', id, reason);
}

export function lastMessageNumberExceeded(id: string, last: number): FaultException {
  return sequenceFault('LastMessageNumberExceeded', id, `The sequence ends with message ${last}, so none can follow.`);
}

export function invalidAcknowledgement(acknowledgement: Acknowledgement): FaultException {
  return new FaultException('The acknowledgement covers a message that was never sent.', {
    code: FaultCode.sender('InvalidAcknowledgement', RM),
    detailElements: [writeAcknowledgement(acknowledgement)],
  });
}

export function createSequenceRefused(reason: string): FaultException {
  const code = FaultCode.sender('CreateSequenceRefused', RM);
  return new FaultException(reason, { code, action: ADDRESSING_FAULT_ACTION });
}

export function connectionLimitReached(limit: number): FaultException {
  const refused = new FaultCode('CreateSequenceRefused', RM, new FaultCode('ConnectionLimitReached', NET_RM));
  return new FaultException(
    `The endpoint already has ${limit} reliable sessions. Try again later, or raise reliableSession.maxSessions on the service's binding.`,
    { code: new FaultCode('Receiver', '', refused), action: ADDRESSING_FAULT_ACTION },
  );
}

export function sessionRequired(action: string): FaultException {
  return actionNotSupported(
    `This endpoint takes calls only inside a reliable session, and '${action}' came without one. Give the client the service's binding, with reliableSession enabled.`,
  );
}

/** The id of the sequence that a protocol fault is about. */
export function faultedSequence({ detail: [element] }: MessageFault): string | undefined {
  return (element?.child('Identifier', RM) ?? element)?.text.trim();
}

/** The error for a fault that came from the peer's protocol layer, and not from an operation. */
export function sessionError(fault: MessageFault, peer: string): Error {
  const { code, reason } = fault;
  if (code.has('ConnectionLimitReached', NET_RM)) return new ServerTooBusyException(reason);
  if (code.has('CreateSequenceRefused', RM)) return new ProtocolException(`${peer} refused the session. ${reason}`);
  if (code.has('ActionNotSupported', NS.addressing)) {
    return new ProtocolException(
      `${peer} does not speak the reliable-session protocol. Enable reliableSession on both sides, or on neither.`,
    );
  }
  if (code.subCode?.namespace !== RM) return faultError(fault, undefined);
  return new CommunicationException(`${peer} has ended the session. ${reason}`);
}

function sequenceFault(code: string, id: string, reason: string): FaultException {
  return new FaultException(reason, { code: FaultCode.sender(code, RM), detailElements: [rm('Identifier', id)] });
}
