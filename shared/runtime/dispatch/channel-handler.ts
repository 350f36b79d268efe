import type { Binding } from '../bindings/binding.ts';
import type { Channel, Receiver, RequestContext } from '../channels/channel.ts';
import { attempt, describeTime, startTimer } from '../channels/deadline.ts';
import { InFlight } from '../channels/in-flight.ts';
import type { ServiceContract } from '../contracts/service-contract.ts';
import { asError, CommunicationObjectAbortedException, InvalidOperationException } from '../errors.ts';
import { actionNotSupported, dispatcherFault, endpointUnavailable } from '../messages/standard-faults.ts';
import { Call, type CallSource } from './call.ts';
import { CallbackChannel } from './callbacks.ts';
import type { Instancing } from './instancing.ts';
import { Invoker } from './invoker.ts';
import { type DispatchEndpoint, type Endpoints, type Route, route } from './routing.ts';

const TOO_MANY_SESSIONS =
  'The service has too many sessions, and too many more waiting. Close channels that are not in use, or raise maxConcurrentSessions in its serviceThrottling.';

export interface HandlerOptions {
  readonly endpoints: Endpoints;
  readonly binding: Binding;
  readonly instancing: Instancing;
  /** How long a session may be idle, in milliseconds. */
  readonly idleTimeout: number;
}

/** Serves what arrives on one channel, and keeps the rules of its session: how it starts, idles and ends. */
export class ChannelHandler implements Receiver, CallSource {
  readonly sessionId: string | null;
  /** Resolves when the channel is gone, its calls have finished and its instance is released. */
  readonly sessionEnded: Promise<void>;
  readonly messageVersion: Binding['messageVersion'];
  /** The unhandled error that ended the session, if one did. */
  failure: Error | undefined;
  readonly #channel: Channel;
  readonly #options: HandlerOptions;
  readonly #invoker: Invoker;
  readonly #calls = new InFlight<{ call: Call; outcome: Promise<unknown> }>();
  readonly #callbacks = new Map<DispatchEndpoint, CallbackChannel>();
  #phase: 'new' | 'running' | 'terminated' = 'new';
  #idleTimer: NodeJS.Timeout | undefined;
  #closing: Promise<void> | undefined;
  #endedBy: Error | undefined;
  #markEnded: () => void = () => {};

  constructor(channel: Channel, options: HandlerOptions) {
    const { endpoints, binding, instancing, idleTimeout } = options;
    const hasTwoWayCallbacks = endpoints.some(({ callbackRuntime }) =>
      callbackRuntime?.contract.callbacks.some(({ isOneWay }) => !isOneWay),
    );
    this.sessionId = channel.sessionId;
    this.messageVersion = binding.messageVersion;
    this.#channel = channel;
    this.#options = options;
    this.#invoker = new Invoker(instancing, this, this.sessionId !== null, hasTwoWayCallbacks);
    this.sessionEnded = new Promise<void>((resolve) => {
      this.#markEnded = resolve;
    })
      .then(() => this.#drain())
      .then(() => this.#invoker.release());
    if (this.sessionId !== null) this.#watchIdle(idleTimeout);
  }

  get admitted(): Promise<void> | undefined {
    return this.#invoker.admitted;
  }

  async receive(context: RequestContext): Promise<Error | undefined> {
    const { endpoints, binding } = this.#options;
    const chosen = this.#admit(route(context.message, endpoints, binding.messageVersion));
    const call = new Call(context, chosen, this);
    if (chosen.operation?.isOneWay) context.reply(null);

    const outcome = (chosen.refusal ? call.run(() => Promise.resolve()) : this.#invoker.run(call)).catch(asError);
    const finished = this.#calls.add({ call, outcome });
    const error = await outcome;
    finished();
    this.#idleTimer?.refresh();
    if (this.sessionId !== null && call.isUnhandled) {
      this.failure ??= error;
      void this.close();
    } else if (this.#invoker.isTurnedAway) {
      void this.close();
    }
    return error;
  }

  async ended(error?: Error): Promise<void> {
    if (error) return this.abort(error);
    await this.#drain();
    this.#end(
      new CommunicationObjectAbortedException('The client has closed its channel, so it cannot be called back.'),
    );
    await this.sessionEnded;
  }

  /** Takes no new calls, lets those in flight finish, then closes the channel. It never rejects. */
  close(): Promise<void> {
    this.#closing ??= this.#close();
    return this.#closing;
  }

  abort(reason: Error): void {
    this.#invoker.stop();
    for (const { call } of this.#calls.items) call.abandon(reason);
    this.#end(reason);
    this.#channel.abort();
  }

  callbackProxy(endpoint: DispatchEndpoint, wanted: ServiceContract): object {
    const { callbackRuntime: runtime } = endpoint;
    const has = (key: string): boolean => runtime?.contract.callbacks.some((callback) => callback.key === key) ?? false;
    if (!runtime || !wanted.operations.every(({ key }) => has(key))) {
      throw new InvalidOperationException(
        `${wanted.name} is not the callback contract of ${endpoint.runtime.contract.name}. Name it in that contract's callbackContract option.`,
      );
    }
    const callbacks =
      this.#callbacks.get(endpoint) ?? new CallbackChannel(runtime, this.#options.binding, this.#channel, this);
    this.#callbacks.set(endpoint, callbacks);
    if (this.#endedBy) callbacks.end(this.#endedBy);
    return callbacks.proxy;
  }

  /** Applies the session's rules to a request, and moves the session on. */
  #admit(chosen: Route): Route {
    if (chosen.refusal) return chosen;
    const { name, isOneWay, isInitiating, isTerminating } = chosen.operation;
    if (this.#invoker.isTurnedAway) return { ...chosen, refusal: endpointUnavailable(TOO_MANY_SESSIONS) };
    if (this.failure) {
      const reason = `The session had ended before ${name}, because an earlier call failed. Create a new channel.`;
      return { ...chosen, refusal: dispatcherFault('SessionTerminated', reason) };
    }
    // A one-way caller could not be told, so its message is served even while closing.
    if (this.#closing && !isOneWay) return { ...chosen, refusal: endpointUnavailable() };
    if (this.#phase === 'terminated') {
      const reason = `${name} came after the operation that ended the session. Create a new channel.`;
      return { ...chosen, refusal: dispatcherFault('SessionTerminated', reason) };
    }
    if (this.#phase === 'new' && !isInitiating) {
      return {
        ...chosen,
        refusal: actionNotSupported(`${name} cannot start a session. Call an initiating operation first.`),
      };
    }
    this.#phase = isTerminating ? 'terminated' : 'running';
    if (isTerminating) this.#watchIdle(Math.min(this.#options.binding.closeTimeout, this.#options.idleTimeout));
    return chosen;
  }

  #watchIdle(milliseconds: number): void {
    clearTimeout(this.#idleTimer);
    this.#idleTimer = startTimer(milliseconds, () => {
      // A call in flight restarts the timer when it finishes.
      if (!this.#calls.isEmpty) return;
      const reason = `The session was idle for ${describeTime(milliseconds)}, so the service ended it. To keep it longer, raise receiveTimeout on the service's binding.`;
      this.abort(new CommunicationObjectAbortedException(reason));
    })?.unref();
  }

  async #close(): Promise<void> {
    await this.#drain();
    const deadline = {
      milliseconds: this.#options.binding.closeTimeout,
      explain: () => 'The peer did not close in time.',
    };
    try {
      if (!this.#endedBy) await attempt(deadline, (signal) => this.#channel.close(signal)).outcome;
      this.#end(
        new CommunicationObjectAbortedException('The session has been closed, so its client cannot be called back.'),
      );
    } catch (error) {
      this.abort(asError(error));
    }
    await this.sessionEnded;
  }

  #end(reason: Error): void {
    this.#endedBy ??= reason;
    clearTimeout(this.#idleTimer);
    this.#idleTimer = undefined;
    for (const callbacks of this.#callbacks.values()) callbacks.end(reason);
    this.#markEnded();
  }

  async #drain(): Promise<void> {
    while (!this.#calls.isEmpty) await Promise.all(this.#calls.items.map(({ outcome }) => outcome));
  }
}
