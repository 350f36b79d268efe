import { textBody, type WebBody } from '../web/web-message.ts';
import { EntryLoader } from './entries.ts';
import { notFound } from './error.ts';
import type { Exchange } from './exchange.ts';
import { BINARY } from './model/edm-types.ts';
import { demandRead, textOf } from './model/model.ts';
import { allowOnly, NARROWING, SHAPING, wantsCount } from './query/options.ts';
import { projectionOf } from './query/projection.ts';
import type { OneValue, Resource, Segment } from './query/resource-path.ts';
import { findOne, matchOf, Selection } from './rows.ts';

/** Answers a GET. */
export function read(resource: Resource, exchange: Exchange): WebBody {
  const { kind, segment } = resource;
  demandRead(segment.set, segment.isMany);
  if ('property' in resource) return readValue(resource, exchange);
  if (kind === 'count') return readCount(segment, exchange);
  return kind === 'feed' ? readFeed(segment, exchange) : readEntry(segment, exchange);
}

function readFeed(segment: Segment, { database, config, options, writer }: Exchange): WebBody {
  const { set, from, text } = segment;
  const projection = projectionOf(set, options, config);
  const match = matchOf(database, segment);
  const { $filter } = options;
  return writer().feed({
    title: from?.navigation.name ?? set.name,
    path: encodeURI(text).replace(/[?#]/g, encodeURIComponent),
    count: wantsCount(options) ? new Selection(database, set, match, { $filter }).count() : undefined,
    entries: new EntryLoader(database, config.maxResults).load(
      new Selection(database, set, match, options),
      projection,
    ),
  });
}

function readEntry(segment: Segment, { database, config, options, writer }: Exchange): WebBody {
  allowOnly(options, [...SHAPING, '$filter'], 'one entity');
  const projection = projectionOf(segment.set, options, config);
  const row = findOne(database, segment, options);
  return writer().entry(new EntryLoader(database, config.maxResults).entry(row, projection));
}

function readCount(segment: Segment, { database, config, options }: Exchange): WebBody {
  allowOnly(options, [...NARROWING, '$expand'], '$count');
  // .NET's client leaves its $expand in the URL when it counts. It changes nothing, but must be a valid one.
  projectionOf(segment.set, options, config);
  return textBody('text/plain', new Selection(database, segment.set, matchOf(database, segment), options).count());
}

function readValue({ kind, segment, property }: OneValue, { database, options, writer }: Exchange): WebBody {
  allowOnly(options, [], 'a property');
  const text = textOf(findOne(database, segment), property);
  if (kind === 'property') return writer().property(property, text);
  if (text === null) throw notFound(`${segment.text}/${property.name} is null, so it has no $value.`);
  if (property.type !== BINARY) return textBody('text/plain', text);
  return { contentType: 'application/octet-stream', bytes: Buffer.from(text, 'base64') };
}
