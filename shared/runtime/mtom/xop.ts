import { describeValue } from '../errors.ts';
import { copyOf, mapElements } from '../xml/copy.ts';
import { XmlElement } from '../xml/element.ts';
import { MAX_PARTS, malformed } from './mime.ts';

// XOP takes bytes out of a document, and leaves in their place an Include element that names the part they went to.

const XOP = 'http://www.w3.org/2004/08/xop/include';
/** WCF's threshold. Below it, a part's headers would cost about what base64 does. */
const SMALLEST_PART = 768;

/** The parts beside an envelope, by their Content-ID without its angle brackets. */
export type Attachments = Map<string, Uint8Array>;

export function contentId(index: number): string {
  return `http://tempuri.org/${index}`;
}

/** A copy of the document whose large binary values have moved to `attachments`. Once that is full, they stay. */
export function detach(root: XmlElement, attachments: Attachments): XmlElement {
  return mapElements(root, (element) => {
    const { content } = element;
    const isLarge = content instanceof Uint8Array && content.length >= SMALLEST_PART;
    if (!isLarge || attachments.size + 1 >= MAX_PARTS) return element;
    const id = contentId(attachments.size + 1);
    attachments.set(id, content);
    return copyOf(element, [new XmlElement('Include', XOP).declare('xop', XOP).setAttribute('href', `cid:${id}`)]);
  });
}

/** A copy with the bytes back in place. Each part is used up, so a small message cannot unfold into a huge one. */
export function attach(root: XmlElement, unused: Attachments): XmlElement {
  return mapElements(root, (element) => withItsPart(element, unused));
}

function withItsPart(element: XmlElement, unused: Attachments): XmlElement {
  const include = element.child('Include', XOP);
  if (!include) return element;
  if (element.children.length > 1 || element.text !== '') {
    throw malformed(`${element.name} holds something besides its Include`);
  }
  const href = include.attribute('href') ?? '';
  const id = idsIn(href).find((candidate) => unused.has(candidate)) ?? '';
  const bytes = unused.get(id);
  if (!bytes) throw malformed(`${element.name} refers to ${describeValue(href)}, which is no part, or is used twice`);
  unused.delete(id);
  return copyOf(element, bytes);
}

/** Only `cid:` is followed, so nothing is ever fetched. Some toolkits escape the id in it, and some do not. */
function idsIn(href: string): string[] {
  if (!/^cid:./i.test(href)) return [];
  const id = href.slice('cid:'.length);
  return [id.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16))), id];
}
