import { type DataType, withoutNull } from '../../runtime/contracts/data-type.ts';
import type { XmlElement } from '../../runtime/xml/element.ts';
import { Unsupported } from './definitions.ts';

/** How many types one may stand on, as bases or items. Members do not count: they are imported later. */
const MAX_NESTING = 100;

export class Circular extends Unsupported {}

const TOO_DEEP = `types are nested more than ${MAX_NESTING} deep`;

/** Like `Circular`, it depends on where the import began, so it is not remembered. */
class BegunTooHigh extends Unsupported {}

/** Imports each type once, and refuses one that stands on itself, or on too many others. */
export class Nesting {
  readonly #outcomes = new Map<XmlElement, DataType | Unsupported>();
  readonly #underWay = new Set<XmlElement>();

  once(element: XmlElement, name: string, work: () => DataType): DataType {
    const known = this.#outcomes.get(element);
    if (known instanceof Unsupported) throw known;
    if (known) return known;
    if (this.#underWay.has(element)) throw new Circular(`${name} is its own base`);
    if (this.#underWay.size > MAX_NESTING) throw new BegunTooHigh(TOO_DEEP);
    this.#underWay.add(element);
    try {
      const type = work();
      if (countBelow(type) > MAX_NESTING) throw new Unsupported(TOO_DEEP);
      this.#outcomes.set(element, type);
      return type;
    } catch (error) {
      const isLasting = error instanceof Unsupported && !(error instanceof Circular || error instanceof BegunTooHigh);
      if (isLasting) this.#outcomes.set(element, error);
      throw error;
    } finally {
      this.#underWay.delete(element);
    }
  }

  /** A base remembers what derives from it, so this is asked before the subtype is made. */
  expectRoomOn(base: DataType | undefined): void {
    if (base && countBelow(base) >= MAX_NESTING) throw new Unsupported(TOO_DEEP);
  }
}

/** Each use counts, so that dictionaries of dictionaries cannot double at every level. */
function countBelow(type: DataType): number {
  const parts = type.kind === 'contract' ? (type.base ? [type.base] : []) : partsOf(type);
  return parts.reduce((count, part) => count + 1 + countBelow(withoutNull(part)), 0);
}

/** The types that a collection or a nullable is made of. */
export function partsOf(type: DataType): DataType[] {
  if (type.kind === 'nullable') return [type.inner];
  if (type.kind === 'array') return [type.item];
  return type.kind === 'dictionary' ? type.entry.members.map((member) => member.type) : [];
}
