import { QuotaExceededException } from '../errors.ts';
import { type NamespaceScope, namespaceOf } from './element.ts';

/** A writer searches the declarations around each element, so their number multiplies its work. */
const MAX_DECLARATIONS = 1024;

/** The prefixes in force where a reader is. Finding one takes no longer in a deep document than in a flat one. */
export class OpenScopes {
  innermost: NamespaceScope | undefined;
  readonly #inForce = new Map<string, string | undefined>();
  /** For each declaration in force: its prefix, and what that stood for before. */
  readonly #hidden: [prefix: string, namespace: string | undefined][] = [];
  #declarations = 0;

  enter(prefixes: Map<string, string>): void {
    this.innermost = { prefixes, parent: this.innermost };
    for (const [prefix, namespace] of prefixes) {
      this.#hidden.push([prefix, this.#inForce.get(prefix)]);
      this.#inForce.set(prefix, namespace);
    }
    this.#declarations += counted(prefixes);
    if (this.#declarations <= MAX_DECLARATIONS) return;
    throw new QuotaExceededException(
      `An element has more than ${MAX_DECLARATIONS} namespace declarations on and around it. Declare each prefix once, where it is used.`,
    );
  }

  /** Goes back to a scope that is the innermost, or the one around it. */
  returnTo(scope: NamespaceScope | undefined): void {
    const left = this.innermost;
    if (!left || left === scope) return;
    for (let count = left.prefixes.size; count > 0; count--) {
      const [prefix, namespace] = this.#hidden.pop() as [string, string | undefined];
      this.#inForce.set(prefix, namespace);
    }
    this.#declarations -= counted(left.prefixes);
    this.innermost = scope;
  }

  namespaceOf(prefix: string): string {
    return this.#inForce.get(prefix) ?? namespaceOf(prefix, undefined);
  }
}

/** Each level of a deep document may declare a prefix or two of its own, and maxDepth limits those. */
function counted(prefixes: ReadonlyMap<string, string>): number {
  return Math.max(0, prefixes.size - 2);
}
