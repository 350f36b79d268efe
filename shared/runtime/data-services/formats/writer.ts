import type { WebBody } from '../../web/web-message.ts';
import type { Entry, Feed } from '../entries.ts';
import type { Property } from '../model/model.ts';

/** One of the formats of a response. */
export interface Writer {
  serviceDocument(): WebBody;
  feed(feed: Feed): WebBody;
  entry(entry: Entry): WebBody;
  property(property: Property, text: string | null): WebBody;
}
