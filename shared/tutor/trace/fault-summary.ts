import { formatXml, XmlElement } from '../../runtime/index.ts';
import { NS } from '../../runtime/xml/namespaces.ts';

/** The names of a `<Code>` and its subcodes, without their prefixes. */
function codesIn(code: XmlElement | undefined): string[] {
  const value = code?.child('Value')?.text.replace(/^.*:/s, '').trim();
  return value ? [value, ...codesIn(code?.child('Subcode'))] : [];
}

/** A copy that does not repeat the envelope's declarations of prefixes. */
function detached({ name, namespace, attributes, children, text }: XmlElement): XmlElement {
  const inside = children.length > 0 ? children.map(detached) : text;
  return Object.assign(new XmlElement(name, namespace, inside), { attributes });
}

/** A SOAP 1.2 fault in a few lines, since its XML would fill a screen. Undefined for any other envelope. */
export function summariseFault(envelope: XmlElement, width: number): string | undefined {
  const fault = envelope.child('Body')?.child('Fault', NS.soap12);
  if (!fault) return undefined;
  const labelled = (label: string, name: string, parent: XmlElement): string[] =>
    parent
      .child(name)
      ?.children.flatMap((child) => [label, formatXml(detached(child), width - 2).replace(/^/gm, '  ')]) ?? [];
  return [
    `Fault code: ${codesIn(fault.child('Code')).join(', ')}`,
    `Reason: ${fault.child('Reason')?.child('Text')?.text ?? ''}`,
    ...labelled('Detail:', 'Detail', fault),
    ...labelled('Header:', 'Header', envelope),
  ].join('\n');
}
