/** Gives out names that OData can use, none of them twice. */
export class Names {
  readonly #taken: Set<string>;

  constructor(taken: Iterable<string> = []) {
    this.#taken = new Set(taken);
  }

  /** The first of the wishes that is free, or else the first with a number. `Order Details` becomes `Order_Details`. */
  take(...wishes: string[]): string {
    const names = wishes.map((wish) => wish.replace(/[^\p{L}\p{Nd}_]/gu, '_').replace(/^(?!\p{L}|_(?!_))/u, 'C'));
    let name = names.find((each) => !this.#taken.has(each));
    for (let number = 1; name === undefined || this.#taken.has(name); number++) name = `${names[0]}${number}`;
    this.#taken.add(name);
    return name;
  }
}

/** An entity type's name from its set's, by the commonest rules of English. */
export function singular(name: string): string {
  if (/[^aeiou]ies$/.test(name)) return `${name.slice(0, -3)}y`;
  if (/(ss|x|ch|sh)es$/.test(name)) return name.slice(0, -2);
  return /[^su]s$/.test(name) ? name.slice(0, -1) : name;
}
