import type { Binding } from '../bindings/binding.ts';
import { expectBinding } from '../bindings/requirements.ts';
import { type ContractProxy, proxyMethods } from '../calling/proxy.ts';
import type { CommunicationState } from '../channels/communication-object.ts';
import { expectServiceContract, type ServiceContract } from '../contracts/service-contract.ts';
import type { Service } from '../dispatch/operation-context.ts';
import { onlyKeys } from '../options.ts';
import { type ClientConfiguration, isClientConfiguration } from './client-configuration.ts';
import { type ChannelOptions, ServiceChannel } from './service-channel.ts';

/** What every client has besides its contract's operations. */
export interface ClientChannel extends AsyncDisposable {
  readonly state: CommunicationState;
  /** Null until the channel is open, and on a binding without sessions. */
  readonly sessionId: string | null;
  /** Optional: the first call opens the channel. */
  open(): Promise<void>;
  /** Waits for the calls in flight, then ends the session. On a faulted channel it throws; use `abort`. */
  close(): Promise<void>;
  /** Drops the channel at once. Calls in flight reject. */
  abort(): void;
  on(state: CommunicationState, listener: () => void): void;
}

/** A client of a contract: `Client<typeof ICalculator>`. */
export type Client<C extends ServiceContract> = ContractProxy<C> & ClientChannel;

/** The object that serves a contract's callbacks. */
export type CallbackOf<C extends ServiceContract> = C['callbackContract'] extends infer Callback extends ServiceContract
  ? Service<Callback>
  : object;

/** The options of a client that a config file describes. */
export interface ConfiguredChannelOptions<Callback = object> extends ChannelOptions<Callback> {
  /** Takes the place of the file's address. */
  address?: string;
}

/** Makes a client for a config file's endpoint with this contract: the named one, or else the only one. */
export function createChannel<C extends ServiceContract>(
  contract: C,
  config: ClientConfiguration,
  endpointName?: string,
  options?: ConfiguredChannelOptions<CallbackOf<C>>,
): Client<C>;
/** Makes a client for the endpoint with this contract, binding and address. Nothing is sent until the first call. */
export function createChannel<C extends ServiceContract>(
  contract: C,
  binding: Binding,
  address: string,
  options?: ChannelOptions<CallbackOf<C>>,
): Client<C>;
export function createChannel(
  contract: ServiceContract,
  source: Binding | ClientConfiguration,
  addressOrName?: string,
  options: ConfiguredChannelOptions = {},
): ClientChannel {
  expectServiceContract(contract);
  if (!isClientConfiguration(source)) return clientOf(contract, source, addressOrName as string, options);
  const { address: ownAddress, ...others } = options;
  const { binding, address, via, behaviors = [] } = source.forClient(contract, addressOrName, ownAddress);
  return clientOf(contract, binding, address, {
    via,
    ...others,
    behaviors: [...behaviors, ...(options.behaviors ?? [])],
  });
}

function clientOf(
  contract: ServiceContract,
  binding: Binding,
  address: string,
  options: ChannelOptions,
): ClientChannel {
  onlyKeys(options, ['callback', 'via', 'credentials', 'behaviors'], 'createChannel');
  onlyKeys(options.credentials, ['userName', 'password', 'trustedCertificate'], 'credentials');
  expectBinding(binding);
  const channel = new ServiceChannel(contract, binding, address, options);
  return {
    ...proxyMethods(contract.operations, (operation, args, callOptions) => channel.call(operation, args, callOptions)),
    get state() {
      return channel.state;
    },
    get sessionId() {
      return channel.sessionId;
    },
    open: () => channel.open(),
    close: () => channel.close(),
    abort: () => channel.abort(),
    on: (state, listener) => channel.on(state, listener),
    [Symbol.asyncDispose]: () => channel[Symbol.asyncDispose](),
  };
}
