import type { Binding } from '../bindings/binding.ts';
import { Caller } from '../calling/caller.ts';
import { callOut } from '../calling/current-call.ts';
import { proxyMethods } from '../calling/proxy.ts';
import type { ClientRuntime } from '../calling/runtime.ts';
import type { Channel } from '../channels/channel.ts';

/** A service's way to call one client back, for as long as their session lasts. */
export class CallbackChannel {
  readonly proxy: object;
  readonly #caller: Caller;
  #endedBy: Error | undefined;

  /** `session` identifies the client, for the guard against deadlock. */
  constructor(runtime: ClientRuntime, binding: Binding, channel: Channel, session: object) {
    this.#caller = new Caller(runtime, binding, {
      to: undefined,
      channel: () => (this.#endedBy ? Promise.reject(this.#endedBy) : Promise.resolve(channel)),
    });
    this.proxy = proxyMethods(runtime.contract.callbacks, (operation, args, options) => {
      const outcome = callOut(operation, session, () => this.#caller.call(operation, args, options));
      // A client may vanish at any time. That must not bring down a service that did not await its notification.
      if (operation.isOneWay) outcome.catch(() => {});
      return outcome;
    });
  }

  /** Callbacks in flight, and all later ones, reject with the reason. */
  end(reason: Error): void {
    this.#endedBy ??= reason;
    this.#caller.cancel(reason);
  }
}
