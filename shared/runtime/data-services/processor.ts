import { positive } from '../bindings/settings.ts';
import { describeValue, InvalidOperationException } from '../errors.ts';
import type { Message } from '../messages/message.ts';
import { type ReceivedRequest, type WebResponse, webPart } from '../web/web-message.ts';
import { DataServiceConfiguration } from './configuration.ts';
import type { DataServiceClass } from './data-service.ts';
import { Database } from './database.ts';
import { badRequest, DataServiceException, unsupported } from './error.ts';
import type { Exchange } from './exchange.ts';
import { AtomWriter } from './formats/atom.ts';
import { metadataBody } from './formats/edmx.ts';
import { errorResponse } from './formats/errors.ts';
import { JsonWriter } from './formats/json.ts';
import { formatFor, headerOf } from './formats/negotiation.ts';
import type { Writer } from './formats/writer.ts';
import type { Model } from './model/model.ts';
import { readSchema } from './model/schema.ts';
import { applyRules } from './model/visible-model.ts';
import { allowOnly, readOptions, wantsCount } from './query/options.ts';
import { parseResource, type Resource } from './query/resource-path.ts';
import { read } from './reading.ts';
import { write } from './writing.ts';

const METHODS: Record<Resource['kind'] | 'document', readonly string[]> = {
  document: ['GET'],
  feed: ['GET', 'POST'],
  count: ['GET'],
  entry: ['GET', 'PUT', 'MERGE', 'DELETE'],
  property: ['GET', 'PUT', 'MERGE'],
  value: ['GET', 'PUT', 'DELETE'],
};

/** An open data service: it turns each request into SQL, and the rows into a response. */
export class RequestProcessor {
  readonly #database: Database;
  readonly #config: DataServiceConfiguration;
  readonly #model: Model;

  private constructor(service: DataServiceClass, database: Database) {
    const sets = readSchema(database);
    const config = new DataServiceConfiguration(sets.map(({ name }) => name));
    service.initializeService?.(config);
    positive(config.maxResults, 'maxResults');
    this.#database = database;
    this.#config = config;
    this.#model = applyRules(service.name, sets, config);
  }

  static async open(service: DataServiceClass): Promise<RequestProcessor> {
    const instance = new service();
    if (typeof instance.createDataSource !== 'function') {
      throw new InvalidOperationException(`${service.name} is not a data service. Give it a method createDataSource.`);
    }
    if ('initializeService' in instance) {
      throw new InvalidOperationException(`The initializeService of ${service.name} would never run. Make it static.`);
    }
    const database = await Database.open(instance.createDataSource());
    try {
      return new RequestProcessor(service, database);
    } catch (error) {
      database.close();
      throw error;
    }
  }

  process(request: Message): WebResponse {
    try {
      return this.#answer(request);
    } catch (error) {
      if (error instanceof DataServiceException) return errorResponse(error, request);
      throw error;
    }
  }

  close(): void {
    this.#database.close();
  }

  #answer(request: Message): WebResponse {
    const { steps, url, base, body } = webPart<ReceivedRequest>(request);
    const method = methodOf(request);
    const options = readOptions(url);
    const isVersion1 = readsOnlyVersion1(request);
    const writer = (): Writer => this.#writer(request, base.href, isVersion1);
    const path = steps.at(-1) === '' ? steps.slice(0, -1) : steps;
    if (path.length === 0 || (path.length === 1 && path[0] === '$metadata')) {
      expectMethod(method, 'document');
      allowOnly(options, [], "the service's description");
      const document = path.length === 0 ? writer().serviceDocument() : metadataBody(this.#model);
      return versioned({ status: 200, body: document }, false);
    }

    const resource = parseResource(this.#model, path);
    expectMethod(method, resource.kind);
    const needsVersion2 = resource.kind === 'count' || wantsCount(options) || '$select' in options;
    if (needsVersion2 && isVersion1) throw badRequest('Counts and $select need a MaxDataServiceVersion of 2.0.');
    const exchange: Exchange = {
      database: this.#database,
      config: this.#config,
      base: base.href,
      options,
      body,
      writer,
    };
    const response = this.#database.transaction(method !== 'GET', () =>
      method === 'GET' ? { status: 200, body: read(resource, exchange) } : write(method, resource, exchange),
    );
    return versioned(response, needsVersion2 || (!isVersion1 && response.body.contentType.includes('json')));
  }

  #writer(request: Message, base: string, isVersion1: boolean): Writer {
    const format = formatFor(request);
    if (format === 'json') return new JsonWriter(this.#model, base, isVersion1);
    if (format) return new AtomWriter(this.#model, base, format === 'xml');
    throw new DataServiceException(
      415,
      'The service answers in Atom or JSON. Accept application/atom+xml or application/json, or give $format=atom or json.',
    );
  }
}

/** A client that can only POST names the method that it means in a header. */
function methodOf(request: Message): string {
  const { method } = webPart<ReceivedRequest>(request);
  const meant = headerOf(request, 'x-http-method');
  if (!meant) return method === 'HEAD' ? 'GET' : method;
  if (method === 'POST' && ['PUT', 'MERGE', 'DELETE'].includes(meant)) return meant;
  throw badRequest('X-HTTP-Method goes with a POST, and is PUT, MERGE or DELETE.');
}

function expectMethod(method: string, kind: keyof typeof METHODS): void {
  const allowed = METHODS[kind].join(', ');
  if (METHODS[kind].includes(method)) return;
  if (method === 'PATCH') throw unsupported('PATCH', 'In OData 2 it is called MERGE.');
  throw new DataServiceException(405, `This address takes ${allowed}, not ${method}.`, { Allow: allowed });
}

function readsOnlyVersion1(request: Message): boolean {
  const version = headerOf(request, 'dataserviceversion');
  if (Number.parseFloat(version) > 2) {
    throw badRequest(`DataServiceVersion ${describeValue(version)} is not supported here. Use 2.0.`);
  }
  return Number.parseFloat(headerOf(request, 'maxdataserviceversion')) < 2;
}

/** A response names the lowest version of OData that can read it. */
function versioned(response: WebResponse, isVersion2: boolean): WebResponse {
  const own = { DataServiceVersion: isVersion2 ? '2.0;' : '1.0;', 'Cache-Control': 'no-cache', Vary: 'Accept' };
  return { ...response, headers: { ...own, ...response.headers } };
}
