import { type MessageEvent, observeMessages, observeServiceErrors, writeXml } from '../runtime/index.ts';
import { afterCheck } from './clean-up.ts';

export interface RecordedMessage extends MessageEvent {
  readonly action: string | undefined;
  /** The envelope as XML text, however it was encoded; or the body, when it is not SOAP. */
  readonly xml: string;
}

/** The lists grow as messages pass. */
export interface Recording {
  /** What services received. */
  readonly requests: readonly RecordedMessage[];
  /** What services sent, callbacks included. */
  readonly replies: readonly RecordedMessage[];
  /** Every message as each side saw it, so most are here twice. */
  readonly all: readonly RecordedMessage[];
  /** What services threw that their clients were not told. */
  readonly serviceErrors: readonly Error[];
}

/** Records from now until the current check ends. */
export function recordMessages(): Recording {
  const requests: RecordedMessage[] = [];
  const replies: RecordedMessage[] = [];
  const all: RecordedMessage[] = [];
  const serviceErrors: Error[] = [];
  const record = (event: MessageEvent): void => {
    const { envelope, text = '', message, side, direction, http } = event;
    // A service reports a request as it came, before the action in its HTTP header is taken over.
    const soapAction = http?.headers.SOAPAction?.replaceAll('"', '');
    const recorded = { ...event, action: message?.action ?? soapAction, xml: envelope ? writeXml(envelope) : text };
    all.push(recorded);
    if (side === 'service') (direction === 'received' ? requests : replies).push(recorded);
  };
  afterCheck(observeMessages(record));
  afterCheck(observeServiceErrors(({ error }) => serviceErrors.push(error)));
  return { requests, replies, all, serviceErrors };
}
