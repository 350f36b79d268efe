import type { Binding } from '../bindings/binding.ts';
import { DispatchRuntime, type EndpointBehavior } from '../calling/runtime.ts';
import type { Channel } from '../channels/channel.ts';
import type { ContractDescription } from '../contracts/description.ts';
import { ChannelHandler } from '../dispatch/channel-handler.ts';
import { Instancing } from '../dispatch/instancing.ts';
import { checkBehavior } from '../dispatch/service-behavior.ts';
import { InvalidOperationException } from '../errors.ts';

export interface ClientEndpoint {
  readonly contract: ContractDescription;
  readonly binding: Binding;
  readonly address: string;
  readonly behaviors: readonly EndpointBehavior[];
}

/** Refuses a callback object that lacks a method for one of the contract's callbacks. */
export function checkCallbackObject(contract: ContractDescription, callback: object | undefined): void {
  const missing = contract.callbacks.filter(({ key }) => typeof Reflect.get(callback ?? {}, key) !== 'function');
  if (missing.length === 0) return;
  throw new InvalidOperationException(
    `${contract.name} calls its client back. Pass createChannel the option { callback }: an object with the method ${missing.map(({ key }) => key).join(', ')}.`,
  );
}

/** A client serves callbacks just as a host serves calls: its callback object is a service with a single instance. */
export function callbackHandler(endpoint: ClientEndpoint, callback: object, channel: Channel): ChannelHandler {
  const { contract, binding, address, behaviors } = endpoint;
  const { concurrencyMode = 'single', includeExceptionDetailInFaults = false } = checkBehavior(
    Reflect.get(callback.constructor ?? {}, 'behavior') ?? {},
    'The callback',
  );
  const runtime = new DispatchRuntime(contract, contract.callbacks);
  runtime.includeExceptionDetailInFaults = includeExceptionDetailInFaults;
  for (const behavior of behaviors) behavior.applyDispatchBehavior?.(runtime);
  return new ChannelHandler(channel, {
    endpoints: [{ address, runtime, callbackRuntime: undefined }],
    binding,
    instancing: new Instancing({
      instanceContextMode: 'single',
      concurrencyMode,
      throttling: {},
      create: () => callback,
      isGiven: true,
    }),
    idleTimeout: Infinity,
  });
}
