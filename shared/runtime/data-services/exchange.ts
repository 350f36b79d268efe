import type { WebBody } from '../web/web-message.ts';
import type { DataServiceConfiguration } from './configuration.ts';
import type { Database } from './database.ts';
import type { Writer } from './formats/writer.ts';
import type { QueryOptions } from './query/options.ts';

/** What reading and writing need to answer one request. */
export interface Exchange {
  readonly database: Database;
  readonly config: DataServiceConfiguration;
  /** The service's address as the caller knows it, ending in a slash. */
  readonly base: string;
  readonly options: QueryOptions;
  readonly body: WebBody;
  /** Chooses the format of the response, and refuses a caller that accepts none. */
  writer(): Writer;
}
