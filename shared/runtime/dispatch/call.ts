import { notify } from '../calling/observers.ts';
import type { ContractProxy } from '../calling/proxy.ts';
import type { CallInfo, DispatchRuntime } from '../calling/runtime.ts';
import type { RequestContext } from '../channels/channel.ts';
import type { Identity } from '../channels/credentials.ts';
import type { OperationDescription } from '../contracts/description.ts';
import type { ServiceContract } from '../contracts/service-contract.ts';
import { serviceErrors } from '../diagnostics.ts';
import { asError } from '../errors.ts';
import { notUnderstood } from '../formatting/formatter.ts';
import { FaultException } from '../messages/fault.ts';
import type { Message, MessageHeader, MessageProperties } from '../messages/message.ts';
import { internalServiceFault, mustUnderstandFault } from '../messages/standard-faults.ts';
import { XmlElement } from '../xml/element.ts';
import { NS } from '../xml/namespaces.ts';
import type { OperationContext } from './operation-context.ts';
import type { DispatchEndpoint, Route } from './routing.ts';

/** What a call needs from the channel that it came by. */
export interface CallSource {
  readonly sessionId: string | null;
  readonly sessionEnded: Promise<void>;
  readonly messageVersion: CallInfo['messageVersion'];
  callbackProxy(endpoint: DispatchEndpoint, contract: ServiceContract): object;
}

/** Runs the method of an operation, on whichever instance and whenever its turn comes. */
export type Invoke = (operation: OperationDescription, args: unknown) => Promise<unknown>;

/** The serving side of the road, for one request: message in, reply or fault out. */
export class Call implements OperationContext, CallInfo {
  readonly request: Message;
  readonly operation: OperationDescription | undefined;
  readonly state: CallInfo['state'] = {};
  readonly outgoingHeaders: MessageHeader[] = [];
  readonly outgoingProperties: MessageProperties = {};
  /** Whether the call failed in a way that nobody planned for, which ends a session. */
  isUnhandled = false;
  readonly #context: RequestContext;
  readonly #route: Route;
  readonly #runtime: DispatchRuntime;
  readonly #source: CallSource;
  #controller: AbortController | undefined;

  constructor(context: RequestContext, route: Route, source: CallSource) {
    this.request = context.message;
    this.operation = route.operation;
    this.#context = context;
    this.#route = route;
    this.#runtime = route.endpoint.runtime;
    this.#source = source;
  }

  get sessionId(): string | null {
    return this.#source.sessionId;
  }

  get sessionEnded(): Promise<void> {
    return this.#source.sessionEnded;
  }

  get messageVersion(): CallInfo['messageVersion'] {
    return this.#source.messageVersion;
  }

  get address(): string {
    return this.#route.endpoint.address;
  }

  get identity(): Identity | null {
    return this.request.properties.identity ?? null;
  }

  get signal(): AbortSignal {
    return this.#abortable().signal;
  }

  getCallbackChannel<C extends ServiceContract>(callbackContract: C): ContractProxy<C> {
    return this.#source.callbackProxy(this.#route.endpoint, callbackContract) as ContractProxy<C>;
  }

  abandon(reason: Error): void {
    this.#abortable().abort(reason);
  }

  /** Serves the request and answers it. Resolves with the error, if there was one. */
  async run(invoke: Invoke): Promise<Error | undefined> {
    const { observers } = this.#runtime;
    notify(observers, this, (observer) => observer.started?.(this));
    notify(observers, this, (observer) => observer.received?.(this.request, this));
    let error: Error | undefined;
    try {
      await this.#serve(invoke);
    } catch (thrown) {
      error = asError(thrown);
      await this.#fail(error);
    } finally {
      notify(observers, this, (observer) => observer.ended?.(error, this));
    }
    return error;
  }

  async #serve(invoke: Invoke): Promise<void> {
    const { formatter, messageInspectors, parameterInspectors, answerUnmatched } = this.#runtime;
    const { operation, refusal } = this.#route;
    if (!operation && answerUnmatched) return this.#answer(answerUnmatched(this.request));
    if (refusal) throw refusal;

    for (const inspector of messageInspectors) await inspector.afterReceiveRequest?.(this.request, this);
    if (this.request.headers.length > 0) this.#checkHeaders(operation);
    const args = formatter.readRequest(operation, this.request);

    for (const inspector of parameterInspectors) await inspector.beforeCall?.(operation.name, args, this);
    const result = await invoke(operation, args);
    for (const inspector of parameterInspectors) await inspector.afterCall?.(operation.name, result, this);

    await this.#answer(operation.isOneWay ? null : formatter.writeReply(operation, result, this));
  }

  #checkHeaders(operation: OperationDescription): void {
    const headers = this.#runtime.validateMustUnderstand ? notUnderstood(this.request, operation.request) : [];
    if (headers.length === 0) return;
    for (const header of this.messageVersion.soap === '1.2' ? headers : []) {
      const element = new XmlElement('NotUnderstood', NS.soap12).setAttribute('qname', header);
      this.outgoingHeaders.push({ element, mustUnderstand: false });
    }
    throw mustUnderstandFault(headers);
  }

  async #fail(error: Error): Promise<void> {
    const { errorHandlers, formatter } = this.#runtime;
    this.isUnhandled = !(error instanceof FaultException);
    if (this.isUnhandled || this.operation?.isOneWay) this.#report(error);
    try {
      let fault = error instanceof FaultException ? error : undefined;
      for (const handler of errorHandlers) fault = handler.provideFault?.(error, this) ?? fault;
      if (fault) this.isUnhandled = false;
      await this.#answer(
        this.operation?.isOneWay ? null : formatter.writeFault(this.operation, fault ?? this.#hide(error), this),
      );
    } catch (second) {
      this.#failAgain(asError(second));
    }
    try {
      for (const handler of errorHandlers)
        if ((await handler.handleError?.(error, this)) === true) this.isUnhandled = false;
    } catch (second) {
      this.#report(asError(second));
    }
  }

  /** The fault itself could not be sent: its detail is wrong, or a handler or inspector threw. The caller still gets one. */
  #failAgain(error: Error): void {
    this.isUnhandled = true;
    this.#report(error);
    if (this.operation?.isOneWay) return;
    const reply = this.#runtime.formatter.writeFault(this.operation, internalServiceFault(error, false), this);
    reply.relatesTo = this.request.messageId;
    this.#send(reply);
  }

  async #answer(reply: Message | null): Promise<void> {
    if (reply) {
      reply.relatesTo = this.request.messageId;
      reply.headers.push(...this.outgoingHeaders);
      Object.assign(reply.properties, this.outgoingProperties);
    }
    for (const inspector of this.#runtime.messageInspectors) await inspector.beforeSendReply?.(reply, this);
    if (reply) this.#send(reply);
  }

  #send(reply: Message): void {
    notify(this.#runtime.observers, this, (observer) => observer.sent?.(reply, this));
    this.#context.reply(reply);
  }

  #hide(error: Error): FaultException {
    return internalServiceFault(error, this.#runtime.includeExceptionDetailInFaults);
  }

  #report(error: Error): void {
    if (!this.#controller?.signal.aborted) serviceErrors.publish(() => ({ error, operation: this.operation?.name }));
  }

  /** Made on demand, since few operations ask for the signal. */
  #abortable(): AbortController {
    if (this.#controller) return this.#controller;
    const controller = new AbortController();
    this.#controller = controller;
    this.#context.onAbandoned?.(() => controller.abort());
    return controller;
  }
}
