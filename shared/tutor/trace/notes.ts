// What a trace says of a message besides its XML.
import { type MessageEvent, msmqMessageProperty, type XmlElement } from '../../runtime/index.ts';
import { NS } from '../../runtime/xml/namespaces.ts';

const meanings = new Map([
  ['CreateSequence', 'asks to start it'],
  ['CreateSequenceResponse', 'agrees to start it'],
  ['AckRequested', 'asks what has arrived'],
  ['TerminateSequence', 'ends it'],
]);

function meaningOf(part: XmlElement): string | undefined {
  if (part.name === 'Sequence') {
    return `message ${part.child('MessageNumber')?.text}${part.child('LastMessage') ? ', the last' : ''}`;
  }
  if (part.name !== 'SequenceAcknowledgement') return meanings.get(part.name);
  const ranges = part.childrenNamed('AcknowledgementRange').map((range) => {
    const [lower, upper] = [range.attribute('Lower'), range.attribute('Upper')];
    if (upper === '0') return 'nothing yet';
    return lower === upper ? lower : `${lower} to ${upper}`;
  });
  return `has received ${ranges.join(', ')}`;
}

/** A line that says what a message does for its reliable session; no line when it is not part of one. */
export function reliableSessionNote(envelope: XmlElement): string[] {
  const parts = envelope.children.flatMap(({ children }) => children);
  const said = parts.flatMap((part) => (part.namespace === NS.reliableMessaging && meaningOf(part)) || []);
  return said.length > 0 ? [`(Reliable session: ${said.join('; ')})`] : [];
}

/** What a trace says, in place of the XML, of a queued message that it has shown before. */
export function retryNote({ message }: MessageEvent): string | undefined {
  if (!message?.properties.msmq) return undefined;
  const { abortCount, retryCycle } = msmqMessageProperty({ request: message });
  if (retryCycle > 0) return `(The same message again: attempt ${abortCount + 1} of retry cycle ${retryCycle}.)`;
  return abortCount > 0 ? `(The same message again: attempt ${abortCount + 1}.)` : undefined;
}
