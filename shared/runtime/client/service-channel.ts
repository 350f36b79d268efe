import { AsyncLocalStorage } from 'node:async_hooks';
import { type Binding, behaviorsOf } from '../bindings/binding.ts';
import { expectScheme, stackFor } from '../bindings/requirements.ts';
import { Caller, type CallOptions } from '../calling/caller.ts';
import { callOut } from '../calling/current-call.ts';
import { ClientRuntime, type EndpointBehavior } from '../calling/runtime.ts';
import { parseAddress } from '../channels/addresses.ts';
import type { Channel, ChannelStack, Receiver } from '../channels/channel.ts';
import { CommunicationObject } from '../channels/communication-object.ts';
import type { ClientCredentials } from '../channels/credentials.ts';
import type { ContractDescription, OperationDescription } from '../contracts/description.ts';
import type { ChannelHandler } from '../dispatch/channel-handler.ts';
import { CommunicationException, InvalidOperationException, TimeoutException } from '../errors.ts';
import { FaultException } from '../messages/fault.ts';
import { type ClientEndpoint, callbackHandler, checkCallbackObject } from './callback-handler.ts';

export interface ChannelOptions<Callback = object> {
  /** The object that serves the contract's callbacks. */
  callback?: Callback;
  /** Where to connect, when a gateway stands between the client and the address. */
  via?: string;
  /** For a secured binding: a user name and password, and the certificate to trust. */
  credentials?: ClientCredentials;
  behaviors?: readonly EndpointBehavior[];
}

/** The callback that the running code is part of. It forgets its channel when it has returned. */
const currentCallback = new AsyncLocalStorage<{ channel: ServiceChannel | undefined }>();

/** What stands behind a client's proxy: it opens the channel at the first call, and knows when it is beyond use. */
export class ServiceChannel extends CommunicationObject {
  readonly #endpoint: ClientEndpoint;
  readonly #to: URL;
  readonly #via: URL;
  readonly #callback: object | undefined;
  readonly #credentials: ClientCredentials;
  readonly #stack: ChannelStack;
  readonly #caller: Caller;
  #channel: Channel | undefined;
  #ready: Promise<Channel> | undefined;
  #callbacks: ChannelHandler | undefined;
  #terminatedBy: string | undefined;
  #hasGivenUpOnCall = false;
  /** What the channel faults with, once the service has closed its side. */
  #farewell: Error | undefined;

  constructor(contract: ContractDescription, binding: Binding, address: string, options: ChannelOptions) {
    super('channel', binding);
    const behaviors = behaviorsOf(binding, options.behaviors);
    this.#to = parseAddress(address);
    this.#via = expectScheme(options.via ? parseAddress(options.via) : this.#to, binding);
    this.#endpoint = { contract, binding, address: this.#to.href, behaviors };
    this.#stack = stackFor(contract, binding);
    checkCallbackObject(contract, options.callback);
    this.#callback = options.callback;
    this.#credentials = { ...options.credentials };

    const runtime = new ClientRuntime(contract);
    for (const behavior of behaviors) behavior.applyClientBehavior?.(runtime);
    this.#caller = new Caller(runtime, binding, {
      to: this.#to.href,
      channel: () => this.#opened(),
      onFatalFault: (fault) => this.#failSession(fault),
    });
  }

  /** Null until the channel is open, and on a binding without sessions. */
  get sessionId(): string | null {
    return this.#channel?.sessionId ?? null;
  }

  async call(operation: OperationDescription, args: unknown, options?: CallOptions): Promise<unknown> {
    this.#admit(operation);
    try {
      return await callOut(operation, undefined, () => this.#caller.call(operation, args, options));
    } catch (error) {
      if (error instanceof TimeoutException || options?.signal?.aborted) this.#hasGivenUpOnCall = true;
      this.#faultIfPeerClosed();
      throw error;
    } finally {
      if (operation.isTerminating) await this[Symbol.asyncDispose]().catch(() => {});
    }
  }

  /** Closing waits for callbacks, so inside one it only starts, and ends once that callback has returned. */
  override async close(): Promise<void> {
    const closed = super.close();
    if (this.state !== 'closing' || currentCallback.getStore()?.channel !== this) return closed;
    // A close that fails aborts the channel, which is all that a caller could do about it.
    closed.catch(() => {});
  }

  /** A call that was given up on may still hold its session open. The error that follows must not hide the call's own. */
  override async [Symbol.asyncDispose](): Promise<void> {
    try {
      await super[Symbol.asyncDispose]();
    } catch (error) {
      if (!this.#hasGivenUpOnCall) throw error;
    }
  }

  protected async onOpen(signal: AbortSignal): Promise<void> {
    const channel = await this.#stack.connect({
      to: this.#to,
      via: this.#via,
      receiver: this.#receiver(),
      signal,
      credentials: this.#credentials,
    });
    this.#channel = channel;
    if (signal.aborted) channel.abort();
  }

  protected async onClose(signal: AbortSignal): Promise<void> {
    await this.#caller.drain();
    await this.#channel?.close(signal);
    await this.#callbacks?.ended();
  }

  protected onAbort(reason: Error): void {
    // A fault is the answer to one call, which the others must not take for their own.
    const message = `The session ended when another call failed. ${reason.message}`;
    this.#caller.cancel(
      reason instanceof FaultException ? new CommunicationException(message, { cause: reason }) : reason,
    );
    // When the service has closed its side, the transport answers politely by itself.
    if (reason === this.#farewell) return;
    this.#callbacks?.abort(reason);
    this.#channel?.abort();
  }

  #admit({ name, isInitiating, isTerminating }: OperationDescription): void {
    if (this.#terminatedBy) {
      throw new InvalidOperationException(
        `${this.#terminatedBy} has ended this session, so ${name} needs a new channel.`,
      );
    }
    this.throwIfUnusable();
    if (!isInitiating && this.state === 'created') {
      throw new InvalidOperationException(`${name} cannot start a session. Call an initiating operation first.`);
    }
    if (isTerminating) this.#terminatedBy = name;
    // Opening starts here, with the call, so that a close() right after it waits for the call.
    this.#opened().catch(() => {});
  }

  #opened(): Promise<Channel> {
    this.#ready ??= this.open().then(() => this.#channel as Channel);
    return this.#ready;
  }

  #receiver(): Receiver {
    return {
      receive: async (request) => {
        this.#callbacks ??= callbackHandler(
          this.#endpoint,
          this.#callback ?? {},
          this.#channel ?? (await this.#opened()),
        );
        const callbacks = this.#callbacks;
        const running: { channel: ServiceChannel | undefined } = { channel: this };
        try {
          return await currentCallback.run(running, () => callbacks.receive(request));
        } finally {
          running.channel = undefined;
        }
      },
      ended: async (error) => {
        if (error) return this.fault(error);
        this.#farewell = this.#explainEnd();
        await this.#callbacks?.ended();
        // Replies that came before the end are still on their way to their callers.
        await new Promise(setImmediate);
        this.#faultIfPeerClosed();
      },
    };
  }

  #explainEnd(): Error {
    const cause = this.#callbacks?.failure;
    return cause
      ? new CommunicationException(`A callback threw an error, which ends the session: ${cause.message}`, { cause })
      : new CommunicationException(
          `The service at ${this.#to.href} has ended the session: its host closed, or a one-way call failed.`,
        );
  }

  #faultIfPeerClosed(): void {
    if (this.#farewell && this.state !== 'closing') this.fault(this.#farewell);
  }

  #failSession(fault: Error): void {
    if (this.#stack.traits.hasSession) this.fault(fault);
  }
}
