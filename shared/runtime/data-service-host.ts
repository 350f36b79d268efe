import type { DataServiceClass } from './data-services/data-service.ts';
import type { RequestProcessor } from './data-services/processor.ts';
import { dataServiceEndpoints, requestHandlerFor } from './data-services/request-handler.ts';
import { InvalidOperationException } from './errors.ts';
import type { ServiceHostOptions } from './service-host.ts';
import { WebServiceHost } from './web-service-host.ts';

/** A host for OData. With no endpoint added, it has a webHttpBinding one at each HTTP base address. */
export class DataServiceHost extends WebServiceHost {
  readonly #service: DataServiceClass;
  #processor: RequestProcessor | undefined;

  constructor(service: DataServiceClass, options: ServiceHostOptions = {}) {
    super(
      requestHandlerFor(service, () => this.#opened()),
      options,
    );
    this.#service = service;
    this.behaviors.push(dataServiceEndpoints);
    this.on('closed', () => this.#release());
    this.on('faulted', () => this.#release());
  }

  protected override async onOpen(signal: AbortSignal): Promise<void> {
    const { RequestProcessor } = await import('./data-services/processor.ts');
    this.#processor = await RequestProcessor.open(this.#service);
    if (signal.aborted) return this.#release();
    await super.onOpen(signal);
  }

  #opened(): RequestProcessor {
    if (this.#processor) return this.#processor;
    throw new InvalidOperationException('The host is not open, so it has no database.');
  }

  #release(): void {
    this.#processor?.close();
    this.#processor = undefined;
  }
}
