import { copyOf } from './copy.ts';
import type { ElementList, XmlContent, XmlElement } from './element.ts';

/** So few elements are short-lived, and cost the garbage collector next to nothing. */
export const BATCH_SIZE = 1024;

/**
 * Adds a batch of finished children to an element, packed. A very long list of objects would outlive V8's young generation,
 * and moving it from there takes as long as all the rest of a call. Packed, each element is a slot or two of an array.
 */
export function pack(parent: XmlElement, batch: readonly XmlElement[]): void {
  const packed = parent.childList instanceof PackedElements ? parent.childList : new PackedElements();
  packed.add(batch);
  parent.childList = packed;
}

/** Gives an element its last children, which are all of them unless some were packed. */
export function completeChildren(parent: XmlElement, last: readonly XmlElement[]): void {
  if (parent.childList instanceof PackedElements) parent.childList.add(last);
  else parent.childList = last;
}

/** An element's content, or how many children it has; or null, if it is kept as it is. */
type Inside = XmlContent | number | null;

/** Elements, each after its children. `tags[i]` has the name, attributes and prefixes of one, and `insides[i]` the rest. */
interface Batch {
  readonly tags: XmlElement[];
  readonly insides: Inside[];
}

class PackedElements implements ElementList {
  length = 0;
  readonly #batches: Batch[] = [];
  /** The tag last made for each name. The items of a list mostly share a few. */
  readonly #tags = new Map<string, XmlElement>();

  add(elements: readonly XmlElement[]): void {
    const batch: Batch = { tags: [], insides: [] };
    for (const element of elements) this.#pack(element, batch);
    const earlier = this.#batches.at(-1)?.tags ?? [];
    const isAlike = earlier.length === batch.tags.length && earlier.every((tag, index) => tag === batch.tags[index]);
    // A copy has no room to spare, as an array that has grown does.
    this.#batches.push({ tags: isAlike ? earlier : batch.tags.slice(), insides: batch.insides.slice() });
    this.length += elements.length;
  }

  *[Symbol.iterator](): Iterator<XmlElement> {
    for (const batch of this.#batches) yield* unpack(batch);
  }

  #pack(element: XmlElement, batch: Batch): void {
    const { childList, content } = element;
    if (childList instanceof PackedElements || (childList.length > 0 && content !== '')) {
      batch.tags.push(element);
      batch.insides.push(null);
      return;
    }
    if (childList.length > 0) for (const child of childList) this.#pack(child, batch);
    batch.tags.push(this.#tagOf(element));
    batch.insides.push(childList.length || content);
  }

  #tagOf(element: XmlElement): XmlElement {
    const { name, namespace, attributes, scope, uses } = element;
    const last = this.#tags.get(name);
    if (last?.namespace === namespace && last.attributes === attributes && last.scope === scope && last.uses === uses) {
      return last;
    }
    const tag = copyOf(element, '');
    this.#tags.set(name, tag);
    return tag;
  }
}

function unpack({ tags, insides }: Batch): XmlElement[] {
  const made: XmlElement[] = [];
  let count = 0;
  for (let index = 0; index < tags.length; index++) {
    const tag = tags[index] as XmlElement;
    const inside = insides[index] as Inside;
    if (typeof inside === 'number') {
      // Its children are the last ones made, and it takes their place.
      count -= inside;
      made[count] = copyOf(tag, made.slice(count, count + inside));
    } else {
      made[count] = inside === null ? tag : copyOf(tag, inside);
    }
    count++;
  }
  return made.slice(0, count);
}
