import { parseMediaType } from '../../encoding/media-type.ts';
import type { Message } from '../../messages/message.ts';
import { acceptedTypes } from '../../web/formats.ts';
import { type ReceivedRequest, webPart } from '../../web/web-message.ts';

/** `xml` is Atom labelled as plain XML, which a browser shows instead of saving. */
export type Format = 'atom' | 'xml' | 'json';

const FORMATS = new Map<string, Format>([
  ['atom', 'atom'],
  ['xml', 'xml'],
  ['json', 'json'],
  ['application/atom+xml', 'atom'],
  ['application/atomsvc+xml', 'atom'],
  ['application/xml', 'xml'],
  ['text/xml', 'xml'],
  ['application/json', 'json'],
  ['application/*', 'atom'],
  ['*/*', 'atom'],
]);

export function headerOf({ properties }: Message, name: string): string {
  return String(properties.httpHeaders?.[name] ?? '').trim();
}

export function formatNamed(mediaType: string): Format | undefined {
  return FORMATS.get(parseMediaType(mediaType).type);
}

/** What `$format` asks for, or else the best of what Accept does. Undefined if the caller takes none of ours. */
export function formatFor(request: Message): Format | undefined {
  // A + that was not escaped has become a space.
  const asked = webPart<ReceivedRequest>(request).query.get('$format')?.replace(' ', '+');
  const types = acceptedTypes(asked || headerOf(request, 'accept') || '*/*');
  return types.map((type) => FORMATS.get(type)).find(Boolean);
}
