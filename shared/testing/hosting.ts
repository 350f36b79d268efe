import {
  type Binding,
  basicHttpBinding,
  type CallbackOf,
  type ChannelOptions,
  type Client,
  createChannel,
  type HostOptions,
  type ServiceContract,
  ServiceHost,
} from '../runtime/index.ts';
import { closeAfterCheck } from './clean-up.ts';

export interface Hosted<C extends ServiceContract> {
  readonly host: ServiceHost;
  readonly address: string;
  readonly client: Client<C>;
}

/** `createChannel`, with the channel closed when the current check ends. */
export function connect<C extends ServiceContract>(
  contract: C,
  binding: Binding,
  address: string,
  options?: ChannelOptions<CallbackOf<C>>,
): Client<C> {
  return closeAfterCheck(createChannel(contract, binding, address, options));
}

let hostedCount = 0;

/** Pipes have no port 0, and queues go by name, so those get an address that nothing else has. */
function freeAddress({ scheme }: Binding): string {
  const hasPorts = scheme !== 'net.pipe' && scheme !== 'net.msmq';
  return hasPorts ? `${scheme}://localhost:0/Service` : `${scheme}://localhost/Service${++hostedCount}`;
}

/** Hosts a service class or instance until the current check ends, and connects a client to it. */
export async function hostService<C extends ServiceContract>(
  service: object,
  contract: C,
  binding: Binding = basicHttpBinding(),
  options: { host?: HostOptions; client?: ChannelOptions<CallbackOf<C>> } = {},
): Promise<Hosted<C>> {
  const host = closeAfterCheck(new ServiceHost(service, options.host));
  const endpoint = host.addEndpoint(contract, binding, freeAddress(binding));
  await host.open();
  const { address } = endpoint;
  let client: Client<C> | undefined;
  return {
    host,
    address,
    // Made on first use: a check of a duplex contract may only want the address, to connect with callbacks of its own.
    get client(): Client<C> {
      client ??= connect(contract, binding, address, options.client);
      return client;
    },
  };
}
