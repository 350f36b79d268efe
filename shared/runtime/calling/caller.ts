import type { Binding } from '../bindings/binding.ts';
import type { Channel } from '../channels/channel.ts';
import { type Attempt, attempt, describeTime } from '../channels/deadline.ts';
import { InFlight } from '../channels/in-flight.ts';
import { uniqueId } from '../channels/unique-id.ts';
import type { OperationDescription } from '../contracts/description.ts';
import { asError, ChannelTerminatedException, ProtocolException } from '../errors.ts';
import { notUnderstood } from '../formatting/formatter.ts';
import { ANONYMOUS_ADDRESS } from '../messages/envelope.ts';
import type { Message, MessageHeader } from '../messages/message.ts';
import { isInternalServiceFault } from '../messages/standard-faults.ts';
import { describeName } from '../xml/element.ts';
import { notify, reportAside } from './observers.ts';
import type { CallInfo, ClientRuntime } from './runtime.ts';

export interface CallOptions {
  /** Aborting it makes the call reject with the signal's reason. The service may still run the operation. */
  signal?: AbortSignal;
  /** Headers to send besides the contract's. */
  headers?: readonly MessageHeader[];
}

/** What a caller needs from the channel's owner. */
export interface CallTarget {
  /** The To header; a callback has none. */
  readonly to: string | undefined;
  /** The channel, once it is open. */
  channel(): Promise<Channel>;
  /** The service failed inside, or says that the session is over. Either ends a session. */
  onFatalFault?(fault: Error): void;
}

/** A call on its way. */
interface Progress extends CallInfo {
  readonly operation: OperationDescription;
  request: Message | undefined;
  isAnswered: boolean;
}

/** The calling side of the road: arguments in, result out. Clients use it, and so do services for their callbacks. */
export class Caller {
  readonly #runtime: ClientRuntime;
  readonly #binding: Binding;
  readonly #target: CallTarget;
  readonly #inFlight = new InFlight<{ call: Attempt<unknown>; progress: Progress }>();

  constructor(runtime: ClientRuntime, binding: Binding, target: CallTarget) {
    this.#runtime = runtime;
    this.#binding = binding;
    this.#target = target;
  }

  async call(operation: OperationDescription, args: unknown, options: CallOptions = {}): Promise<unknown> {
    const milliseconds = this.#binding.sendTimeout;
    const explain = (): string =>
      `${operation.name} got no answer from ${this.#target.to ?? 'the client'} within ${describeTime(milliseconds)}. It may still be running. If it needs longer, raise sendTimeout on the caller's binding.`;
    const { messageVersion } = this.#binding;
    const progress: Progress = { operation, request: undefined, messageVersion, state: {}, isAnswered: false };
    const { observers } = this.#runtime;
    notify(observers, progress, (observer) => observer.started?.(progress));
    const call = attempt({ milliseconds, explain, signal: options.signal }, (signal) =>
      this.#perform(progress, args ?? {}, options, signal),
    );
    const finished = this.#inFlight.add({ call, progress });
    try {
      const result = await call.outcome;
      notify(observers, progress, (observer) => observer.ended?.(undefined, progress));
      return result;
    } catch (error) {
      notify(observers, progress, (observer) => observer.ended?.(asError(error), progress));
      throw this.#runtime.errorHandlers.length > 0 ? await this.#handle(asError(error), progress) : error;
    } finally {
      finished();
    }
  }

  /** Resolves when the calls now in flight have ended, well or not. */
  async drain(): Promise<void> {
    await Promise.allSettled(this.#inFlight.items.map(({ call }) => call.outcome));
  }

  /** Rejects the calls in flight, but for those whose reply has already come. */
  cancel(reason: Error): void {
    for (const { call, progress } of this.#inFlight.items) if (!progress.isAnswered) call.cancel(reason);
  }

  /** The error that the call rejects with. A handler's own failure never hides it. */
  async #handle(error: Error, call: CallInfo): Promise<Error> {
    const { errorHandlers } = this.#runtime;
    let chosen = error;
    try {
      for (const handler of errorHandlers) chosen = handler.provideError?.(error, call) ?? chosen;
      for (const handler of errorHandlers) await handler.handleError?.(error, call);
    } catch (second) {
      reportAside(second, call);
    }
    return chosen;
  }

  async #perform(call: Progress, args: unknown, options: CallOptions, signal: AbortSignal): Promise<unknown> {
    const { formatter, messageInspectors, parameterInspectors, observers } = this.#runtime;
    const { operation } = call;

    for (const inspector of parameterInspectors) await inspector.beforeCall?.(operation.name, args, call);
    const request = this.#address(formatter.writeRequest(operation, args), operation, options);
    call.request = request;
    for (const inspector of messageInspectors) await inspector.beforeSendRequest?.(request, call);

    const channel = await this.#target.channel();
    signal.throwIfAborted();
    notify(observers, call, (observer) => observer.sent?.(request, call));
    let result: unknown;
    if (operation.isOneWay) {
      await channel.send(request, signal);
    } else {
      const reply = await channel.request(request, signal);
      call.isAnswered = true;
      notify(observers, call, (observer) => observer.received?.(reply, call));
      for (const inspector of messageInspectors) await inspector.afterReceiveReply?.(reply, call);
      result = this.#read(operation, reply);
    }
    for (const inspector of parameterInspectors) await inspector.afterCall?.(operation.name, result, call);
    return result;
  }

  #address(request: Message, { isOneWay }: OperationDescription, { headers = [] }: CallOptions): Message {
    request.headers.push(...headers);
    request.to = this.#target.to;
    if (this.#binding.messageVersion.addressing && !isOneWay) {
      request.messageId = uniqueId();
      request.replyTo = ANONYMOUS_ADDRESS;
    }
    return request;
  }

  #read(operation: OperationDescription, reply: Message): unknown {
    if (!reply.fault) this.#check(operation, reply);
    try {
      return this.#runtime.formatter.readReply(operation, reply);
    } catch (error) {
      const isFatal =
        error instanceof ChannelTerminatedException || (reply.fault && isInternalServiceFault(reply.fault.code));
      if (isFatal) this.#target.onFatalFault?.(asError(error));
      throw error;
    }
  }

  #check({ name, reply: expected }: OperationDescription, reply: Message): void {
    if (reply.action !== undefined && expected?.action !== '*' && reply.action !== expected?.action) {
      throw new ProtocolException(
        `The reply to ${name} has the action '${reply.action}', not '${expected?.action}'. Check that both sides have the same contract.`,
      );
    }
    const [header] = this.#runtime.validateMustUnderstand ? notUnderstood(reply, expected) : [];
    if (header) {
      throw new ProtocolException(
        `The reply to ${name} has the header ${describeName(header)}, marked mustUnderstand, and nothing in the client reads it. Check that both sides use the same binding and contract.`,
      );
    }
  }
}
