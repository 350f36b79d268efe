import type { Database } from './database.ts';
import { badRequest } from './error.ts';
import { type EntitySet, type Navigation, type Property, pathOf, type Row, textOf } from './model/model.ts';
import type { Projection } from './query/projection.ts';
import { relatedTo, Selection } from './rows.ts';

/** An entity as a response shows it, in whichever format. */
export interface Entry {
  readonly set: EntitySet;
  readonly path: string;
  readonly values: readonly (readonly [Property, string | null])[];
  /** `inline` holds the related entities, if they were expanded. */
  readonly links: readonly { readonly navigation: Navigation; readonly inline: readonly Entry[] | undefined }[];
}

export interface Feed {
  readonly title: string;
  readonly path: string;
  readonly entries: readonly Entry[];
  readonly count?: string;
}

/** Makes the entries of one response, and stops reading as soon as they pass the limit. */
export class EntryLoader {
  readonly #database: Database;
  readonly #maxResults: number;
  #left: number;

  constructor(database: Database, maxResults: number) {
    this.#database = database;
    this.#maxResults = maxResults;
    this.#left = Math.min(maxResults, Number.MAX_SAFE_INTEGER);
  }

  load(selection: Selection, projection: Projection): Entry[] {
    const rows = selection.rows(this.#left + 1);
    this.#left -= rows.length;
    if (this.#left >= 0) return rows.map((row) => this.entry(row, projection));
    throw badRequest(
      `The response would hold more entities than the service's maxResults, ${this.#maxResults}. Ask for a page with $top and $skip, or expand less.`,
    );
  }

  entry(row: Row, { set, properties, links }: Projection): Entry {
    const related = (navigation: Navigation): Selection =>
      new Selection(this.#database, navigation.target, relatedTo(row, navigation));
    return {
      set,
      path: pathOf(set, row),
      values: properties.map((property) => [property, textOf(row, property)]),
      links: links.map(({ navigation, expanded }) => ({
        navigation,
        inline: expanded && this.load(related(navigation), expanded),
      })),
    };
  }
}
