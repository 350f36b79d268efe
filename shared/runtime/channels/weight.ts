import type { Message } from '../messages/message.ts';
import type { XmlElement } from '../xml/element.ts';

/** What a message weighs besides its content, so that a flood of tiny ones counts too. */
const MESSAGE_BYTES = 2048;
/** What an element, an attribute or a namespace declaration takes in memory, however short it is on the wire. */
const NODE_BYTES = 128;

/**
 * About how many bytes of memory a message keeps alive. `size` is that of the encoded message that it, or any of its
 * texts, was read from: a text that is cut from another keeps the whole of it.
 */
export function weightOf({ envelope, headers, body, fault }: Message, size = 0): number {
  let nodes = 0;
  let characters = fault?.reason.length ?? 0;
  const count = ({ attributes, content, scope, childList }: XmlElement): void => {
    nodes += 1 + attributes.length;
    if (typeof content === 'string' || content instanceof Uint8Array) characters += content.length;
    for (const { value } of attributes) characters += typeof value === 'string' ? value.length : 0;
    if (childList.length === 0) return;
    // A packed list counts in full, since whoever reads the message may unpack it.
    for (const child of childList) {
      if (child.scope && child.scope !== scope) nodes += 1 + child.scope.prefixes.size;
      count(child);
    }
  };
  const roots = envelope ? [envelope] : [...headers.map(({ element }) => element), ...body, ...(fault?.detail ?? [])];
  for (const root of roots) count(root);
  return MESSAGE_BYTES + NODE_BYTES * nodes + Math.max(size, characters);
}
