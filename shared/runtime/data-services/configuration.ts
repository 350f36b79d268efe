import { ArgumentException, describeValue } from '../errors.ts';
import { suggest } from '../suggestions.ts';

const READS = ['readSingle', 'readMultiple'] as const;
const WRITES = ['writeAppend', 'writeReplace', 'writeMerge', 'writeDelete'] as const;

export type Right = (typeof READS)[number] | (typeof WRITES)[number];
export type EntitySetRights = Right | 'none' | 'allRead' | 'allWrite' | 'all';

const MEANINGS = new Map<string, readonly Right[]>([
  ...[...READS, ...WRITES].map((right): [string, Right[]] => [right, [right]]),
  ['none', []],
  ['allRead', READS],
  ['allWrite', WRITES],
  ['all', [...READS, ...WRITES]],
]);

/** What `initializeService` fills in. */
export class DataServiceConfiguration {
  /** How many steps one path of `$expand` may have. */
  maxExpandDepth = 4;
  /** How many paths one `$expand` may have. */
  maxExpandCount = 8;
  /** How many entities one response may hold, expanded ones included. */
  maxResults = 10_000;
  readonly #tables: readonly string[];
  readonly #rules = new Map<string, ReadonlySet<Right>>();

  constructor(entitySets: readonly string[]) {
    this.#tables = entitySets;
  }

  /** Says what callers may do with an entity set, in place of its earlier rule. `'*'` is every set that has none. */
  setEntitySetAccessRule(name: string, rights: EntitySetRights | readonly EntitySetRights[]): void {
    if (name !== '*' && !this.#tables.includes(name)) {
      throw new ArgumentException(
        `An access rule names ${describeValue(name)}, but the database has no table of that name with a primary key. ${suggest(String(name), this.#tables, 'Check its spelling.')}`,
      );
    }
    this.#rules.set(name, new Set([rights].flat().flatMap(meaningOf)));
  }

  rightsOf(name: string): ReadonlySet<Right> {
    return this.#rules.get(name) ?? this.#rules.get('*') ?? new Set();
  }
}

function meaningOf(word: string): readonly Right[] {
  const rights = MEANINGS.get(word);
  if (rights) return rights;
  throw new ArgumentException(
    `${describeValue(word)} is not a right. Give one of these, or a list of them: ${[...MEANINGS.keys()].join(', ')}.`,
  );
}
