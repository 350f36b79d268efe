import { behaviorsOf } from '../bindings/binding.ts';
import { ClientRuntime, DispatchRuntime } from '../calling/runtime.ts';
import type { Channel, Receiver } from '../channels/channel.ts';
import { ChannelHandler } from '../dispatch/channel-handler.ts';
import { Instancing } from '../dispatch/instancing.ts';
import type { DispatchEndpoint } from '../dispatch/routing.ts';
import type { ServiceEndpoint } from './endpoint.ts';
import type { ListenerGroup } from './listener-groups.ts';
import { describeService, type ServiceDescription } from './service-description.ts';

/** An open host's working part: it gives each accepted channel a handler, and sees them all out at the end. */
export class Dispatcher {
  readonly #service: ServiceDescription;
  readonly #instancing: Instancing;
  readonly #handlers = new Set<ChannelHandler>();
  #isClosing = false;

  constructor(service: ServiceDescription) {
    this.#service = service;
    this.#instancing = new Instancing(service);
  }

  /** A single instance is made now, so that a constructor that throws stops the host from opening. */
  async open(): Promise<void> {
    await this.#instancing.singleton?.context.instance();
  }

  /** The function that takes the channels of one listener. */
  acceptor({ binding, endpoints: [first, ...others] }: ListenerGroup): (channel: Channel) => Receiver {
    const { implementation } = first;
    const options = {
      endpoints: [this.#prepare(first), ...others.map((endpoint) => this.#prepare(endpoint))] as const,
      binding,
      instancing: implementation ? new Instancing(describeService(implementation)) : this.#instancing,
      idleTimeout: binding.receiveTimeout,
    };
    return (channel) => {
      const handler = new ChannelHandler(channel, options);
      this.#handlers.add(handler);
      void handler.sessionEnded.then(() => this.#handlers.delete(handler));
      if (this.#isClosing) void handler.close();
      return handler;
    };
  }

  async close(): Promise<void> {
    this.#isClosing = true;
    await Promise.all([...this.#handlers].map((handler) => handler.close()));
    await this.#instancing.singleton?.context.release();
  }

  abort(reason: Error): void {
    for (const handler of this.#handlers) handler.abort(reason);
    void this.close();
  }

  #prepare(endpoint: ServiceEndpoint): DispatchEndpoint {
    const { contract, binding } = endpoint;
    const runtime = new DispatchRuntime(contract, contract.operations);
    const callbackRuntime = new ClientRuntime(contract);
    runtime.includeExceptionDetailInFaults = this.#service.includeExceptionDetailInFaults;
    for (const behavior of behaviorsOf(binding, endpoint.behaviors)) {
      behavior.applyDispatchBehavior?.(runtime);
      if (contract.callbacks.length > 0) behavior.applyClientBehavior?.(callbackRuntime);
    }
    return {
      get address() {
        return endpoint.address;
      },
      runtime,
      callbackRuntime,
    };
  }
}
