import type { DataContract } from '../contracts/data-type.ts';
import { describeValue, FormatException } from '../errors.ts';
import type { XmlElement } from '../xml/element.ts';
import { NS } from '../xml/namespaces.ts';

/** How many characters of copies the references in one value may stand for. */
const MAX_COPIED = 1_048_576;
/** What an element counts for, besides its text. */
const ELEMENT_COST = 32;

export interface Referent {
  readonly value: Record<string, unknown>;
  readonly contract: DataContract;
  readonly element: XmlElement;
}

/** The objects of one value that have a `z:Id`, for a later `z:Ref` to find. */
export class References {
  readonly #objects = new Map<string, Referent>();
  #copied = 0;

  add(id: string, referent: Referent): void {
    if (this.#objects.has(id)) throw new FormatException(`Two objects have the id ${describeValue(id)}.`);
    this.#objects.set(id, referent);
  }

  resolve(id: string): Referent {
    const target = this.#objects.get(id);
    if (!target) throw new FormatException(`It refers to the id ${describeValue(id)}, which no earlier object has.`);
    if (!target.contract.isReference) this.#countCopy(target);
    return target;
  }

  /**
   * Without `isReference`, a shared object is written out again in each of its places. Forty objects that each hold the
   * last one twice would come back as a trillion, so such a reference costs what its copy would.
   */
  #countCopy({ element: root, contract }: Referent): void {
    const pending = [root];
    for (let element = pending.pop(); element; element = pending.pop()) {
      this.#copied += ELEMENT_COST * (1 + element.attributes.length) + element.text.length;
      if (this.#copied > MAX_COPIED) {
        throw new FormatException(
          `Its references stand for more than ${MAX_COPIED} characters of copies. Set isReference: true on ${contract.name}.`,
        );
      }
      const id = element.attribute('Ref', NS.serialization);
      const target = id === undefined ? undefined : this.#objects.get(id);
      if (target && !target.contract.isReference) pending.push(target.element);
      for (const child of element.children) pending.push(child);
    }
  }
}
