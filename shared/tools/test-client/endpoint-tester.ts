import { AsyncLocalStorage } from 'node:async_hooks';
import type { ClientMessageInspector } from '../../runtime/calling/runtime.ts';
import type { ClientCredentials } from '../../runtime/channels/credentials.ts';
import type { Message } from '../../runtime/messages/message.ts';
import { formatXml } from '../../runtime/xml/format.ts';
import { chooseTarget } from '../calling/choose.ts';
import { JsonProxy } from '../calling/json-proxy.ts';
import { parseArguments, printableJson } from '../calling/json-text.ts';
import type { UsableEndpoint } from '../import/endpoints.ts';
import type { ImportedService } from '../import/service.ts';
import { ToolError } from '../tool-error.ts';
import type { CallReport, ProxyStatus } from './protocol.ts';

const CALLBACKS_KEPT = 200;

interface Exchange {
  request?: Message;
  reply?: Message;
}

/** The test client's hold on one endpoint: a proxy that lasts from call to call, and the callbacks that it received. */
export class EndpointTester {
  readonly #service: ImportedService;
  readonly #name: string;
  readonly #credentials: ClientCredentials;
  readonly #exchanges = new AsyncLocalStorage<Exchange>();
  #proxy: JsonProxy | undefined;
  #number = 1;
  #callbacks: ProxyStatus['callbacks'] = [];

  constructor(service: ImportedService, endpointName: string, credentials: ClientCredentials) {
    this.#credentials = credentials;
    this.#service = service;
    this.#name = endpointName;
  }

  get status(): ProxyStatus {
    const { state = 'created', sessionId = null } = this.#proxy?.channel ?? {};
    return { number: this.#number, state, sessionId, callbacks: this.#callbacks };
  }

  async call(operationName: string, args: string): Promise<CallReport> {
    const started = performance.now();
    const exchange: Exchange = {};
    const outcome = await this.#exchanges.run(exchange, () => this.#attempt(operationName, args));
    const xml = (message?: Message): string | undefined => message?.envelope && formatXml(message.envelope, 100);
    const milliseconds = Math.round(performance.now() - started);
    return { ...outcome, milliseconds, requestXml: xml(exchange.request), replyXml: xml(exchange.reply) };
  }

  /** Ends the proxy's session. The next call makes a new proxy. */
  async reset(): Promise<void> {
    const proxy = this.#proxy;
    this.#proxy = undefined;
    this.#number++;
    await proxy?.close();
  }

  async #attempt(operationName: string, args: string): Promise<Pick<CallReport, 'status' | 'text'>> {
    try {
      const { endpoint, operation } = chooseTarget(this.#service, operationName, { endpoint: this.#name });
      this.#proxy ??= this.#connect(endpoint);
      const outcome = await this.#proxy.call(operation, parseArguments(args));
      if ('fault' in outcome) return { status: 'fault', text: printableJson(outcome.fault, 2) };
      return { status: 'result', text: printableJson(outcome.result, 2) };
    } catch (error) {
      const text = error instanceof ToolError ? `${error.message}\n${error.nextStep}` : String(error);
      return { status: 'error', text };
    }
  }

  #connect(endpoint: UsableEndpoint): JsonProxy {
    const keep = (part: Exchange): void => void Object.assign(this.#exchanges.getStore() ?? {}, part);
    const inspector: ClientMessageInspector = {
      beforeSendRequest: (request) => keep({ request }),
      afterReceiveReply: (reply) => keep({ reply }),
    };
    return new JsonProxy(endpoint, {
      inspector,
      credentials: this.#credentials,
      onCallback: (operation, args) => {
        const callback = { time: new Date().toISOString(), operation, args: printableJson(args) };
        this.#callbacks = [callback, ...this.#callbacks].slice(0, CALLBACKS_KEPT);
      },
    });
  }
}
