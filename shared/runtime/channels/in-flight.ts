interface Link<T> {
  readonly item: T;
  earlier: Link<T> | undefined;
  later: Link<T> | undefined;
}

/**
 * The work that has started and not finished, oldest first. A `Set` would be simpler, but V8 replaces a busy one's table
 * every few changes, and each old table holds on to its items and to the next table. Finished calls would outlive the
 * young generation that way, and collecting them would take a fifth of a host's time.
 */
export class InFlight<T> {
  #last: Link<T> | undefined;

  get isEmpty(): boolean {
    return this.#last === undefined;
  }

  /** A copy, which later changes leave as it is. */
  get items(): T[] {
    const items: T[] = [];
    for (let link = this.#last; link; link = link.earlier) items.push(link.item);
    return items.reverse();
  }

  /** Returns the function that takes the item out again. */
  add(item: T): () => void {
    const link: Link<T> = { item, earlier: this.#last, later: undefined };
    if (this.#last) this.#last.later = link;
    this.#last = link;
    return () => this.#remove(link);
  }

  #remove(link: Link<T>): void {
    const { earlier, later } = link;
    if (earlier) earlier.later = later;
    if (later) later.earlier = earlier;
    if (this.#last === link) this.#last = earlier;
    link.earlier = link.later = undefined;
  }
}
