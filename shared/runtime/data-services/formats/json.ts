import { formatJsonDate } from '../../json/dates.ts';
import { DateTime } from '../../values/date-time.ts';
import { textBody, type WebBody } from '../../web/web-message.ts';
import type { Entry, Feed } from '../entries.ts';
import { BOOLEAN, DATE_TIME, DOUBLE, INT16, INT32 } from '../model/edm-types.ts';
import type { Model, Property } from '../model/model.ts';
import type { Writer } from './writer.ts';

/** OData 2's JSON, which later versions call "verbose". No member's name starts with `__` but OData's own. */
export class JsonWriter implements Writer {
  readonly #model: Model;
  readonly #base: string;
  readonly #isVersion1: boolean;

  constructor(model: Model, base: string, isVersion1: boolean) {
    this.#model = model;
    this.#base = base;
    this.#isVersion1 = isVersion1;
  }

  serviceDocument(): WebBody {
    return jsonBody({ EntitySets: this.#model.sets.map(({ name }) => name) });
  }

  feed({ entries, count }: Feed): WebBody {
    return jsonBody(this.#list(entries, count));
  }

  entry(entry: Entry): WebBody {
    return jsonBody(this.#entry(entry));
  }

  property(property: Property, text: string | null): WebBody {
    return jsonBody({ [property.name]: jsonValue(property, text) });
  }

  /** Version 1 has a bare array, with no place for a count. */
  #list(entries: readonly Entry[], count?: string): object {
    const results = entries.map((entry) => this.#entry(entry));
    return this.#isVersion1 ? results : { results, __count: count };
  }

  #entry({ set, path, values, links }: Entry): object {
    const uri = this.#base + path;
    return Object.fromEntries([
      ['__metadata', { uri, type: `${this.#model.namespace}.${set.typeName}` }],
      ...values.map(([property, text]) => [property.name, jsonValue(property, text)]),
      ...links.map((link) => [link.navigation.name, this.#link(uri, link)]),
    ]);
  }

  #link(owner: string, { navigation: { name, isMany }, inline }: Entry['links'][number]): object | null {
    if (!inline) return { __deferred: { uri: `${owner}/${encodeURIComponent(name)}` } };
    if (isMany) return this.#list(inline);
    return inline[0] ? this.#entry(inline[0]) : null;
  }
}

/** A decimal and a 64-bit number are strings, since a JSON number might lose digits. */
function jsonValue({ type }: Property, text: string | null): string | number | boolean | null {
  if (text === null) return null;
  if (type === BOOLEAN) return text === 'true';
  if (type === DATE_TIME) return formatJsonDate(new DateTime(DateTime.parse(text).ticks, 'utc'));
  return [INT16, INT32, DOUBLE].includes(type) && !text.endsWith('INF') ? Number(text) : text;
}

/** .NET's readers know a date by its escaped slashes. */
function jsonBody(d: object): WebBody {
  return textBody('application/json', JSON.stringify({ d }).replace(/":"\/(Date\(-?\d+\))\/"/g, '":"\\/$1\\/"'));
}
