import type { Binding } from '../bindings/binding.ts';
import { expectBinding } from '../bindings/requirements.ts';
import { milliseconds, type Timeout } from '../bindings/settings.ts';
import type { EndpointBehavior } from '../calling/runtime.ts';
import { portOf, withPort } from '../channels/addresses.ts';
import type { Listener } from '../channels/channel.ts';
import { CommunicationObject } from '../channels/communication-object.ts';
import type { ServiceCredentials } from '../channels/credentials.ts';
import { expectServiceContract, type ServiceContract } from '../contracts/service-contract.ts';
import { InvalidOperationException } from '../errors.ts';
import { Dispatcher } from './dispatcher.ts';
import { checkBaseAddresses, describeEndpoint, type EndpointOptions, type ServiceEndpoint } from './endpoint.ts';
import { groupByListener } from './listener-groups.ts';
import { describeService, type ServiceClass, type ServiceDescription } from './service-description.ts';

/** Changes how a whole service is hosted. */
export interface ServiceBehavior {
  /** Runs as the host opens, before anything listens. It may change the description and the endpoints, or refuse. */
  apply?(host: ServiceHostBase): void;
  /** Runs once the endpoints listen, to add listeners of its own with `host.listen`. */
  open?(host: ServiceHostBase): Promise<void>;
}

export interface HostOptions {
  /** What relative addresses are resolved against: at most one for each scheme. Port 0 takes a free port. */
  baseAddresses?: readonly string[];
  /** An endpoint behavior among these applies to every endpoint, ahead of that endpoint's own. */
  behaviors?: readonly (ServiceBehavior & EndpointBehavior)[];
  /** Makes the instances, for a class whose constructor needs arguments. */
  createInstance?: () => object;
  openTimeout?: Timeout;
  /** How long `close()` waits for calls in flight before it aborts them. */
  closeTimeout?: Timeout;
}

/** Keeps a service listening at its endpoints. It knows no binding; `ServiceHost` adds the default ones. */
export class ServiceHostBase extends CommunicationObject {
  readonly description: ServiceDescription;
  readonly behaviors: (ServiceBehavior & EndpointBehavior)[];
  /** The URL of the WSDL, once a behavior publishes one. */
  metadataAddress: string | null = null;
  /** What its secured endpoints need, once a behavior gives it. */
  credentials: ServiceCredentials = {};
  #baseAddresses: string[];
  readonly #endpoints: ServiceEndpoint[] = [];
  readonly #listeners: Listener[] = [];
  #dispatcher: Dispatcher | undefined;

  constructor(service: ServiceClass | object, options: HostOptions = {}) {
    super('host', {
      openTimeout: milliseconds(options.openTimeout ?? 60_000, 'openTimeout'),
      closeTimeout: milliseconds(options.closeTimeout ?? 10_000, 'closeTimeout'),
    });
    this.description = describeService(service, options.createInstance);
    this.behaviors = [...(options.behaviors ?? [])];
    this.#baseAddresses = checkBaseAddresses(options.baseAddresses ?? []);
  }

  get baseAddresses(): readonly string[] {
    return this.#baseAddresses;
  }

  get endpoints(): readonly ServiceEndpoint[] {
    return this.#endpoints;
  }

  /** Offers a contract over a binding at an address, which is absolute or relative to a base address. */
  addEndpoint(
    contract: ServiceContract,
    binding: Binding,
    address = '',
    options: EndpointOptions = {},
  ): ServiceEndpoint {
    this.throwIfUnusable();
    if (this.#dispatcher) {
      throw new InvalidOperationException(
        'The host is already open, so it takes no more endpoints. Add them before open().',
      );
    }
    expectServiceContract(contract);
    expectBinding(binding);
    const endpoint = describeEndpoint(contract, binding, address, options, this.#baseAddresses);
    this.#endpoints.push(endpoint);
    return endpoint;
  }

  /** Starts a listener that closes with the host, and resolves with its real address. For behaviors. */
  async listen(address: string, start: (uri: URL) => Promise<Listener>): Promise<string> {
    const asked = new URL(address);
    const listener = await start(asked);
    if (this.state !== 'opening' && this.state !== 'opened') listener.abort();
    this.throwIfUnusable();
    this.#listeners.push(listener);
    if (portOf(listener.uri) !== portOf(asked)) this.#adoptPort(asked, portOf(listener.uri));
    return listener.uri.href;
  }

  protected async onOpen(_signal: AbortSignal): Promise<void> {
    for (const behavior of this.behaviors) behavior.apply?.(this);
    const own = this.#endpoints.filter(({ implementation }) => !implementation);
    if (own.length === 0) {
      throw new InvalidOperationException(
        `The host of ${this.description.name} has no endpoints. Call addEndpoint before open(), or give the host a base address and the class its static contracts.`,
      );
    }
    for (const { contract } of own) this.description.checkImplements(contract);
    const shared = this.behaviors.filter((behavior) => behavior.applyDispatchBehavior || behavior.applyClientBehavior);
    for (const { behaviors } of own) behaviors.unshift(...shared);
    const groups = groupByListener(this.#endpoints);

    const dispatcher = new Dispatcher(this.description);
    this.#dispatcher = dispatcher;
    await dispatcher.open();
    for (const group of groups) {
      const accept = dispatcher.acceptor(group);
      await this.listen(group.endpoints[0].listenUri, (uri) =>
        group.stack.listen({ uri, accept, credentials: this.credentials, fault: (error) => this.fault(error) }),
      );
    }
    for (const behavior of this.behaviors) await behavior.open?.(this);
  }

  protected async onClose(): Promise<void> {
    await Promise.all([...this.#listeners.map((listener) => listener.close()), this.#dispatcher?.close()]);
  }

  protected onAbort(reason: Error): void {
    for (const listener of this.#listeners) listener.abort();
    this.#dispatcher?.abort(reason);
  }

  /** Every address that asked for the same port now has the real one, so they go on sharing it. */
  #adoptPort(asked: URL, port: number): void {
    const adopt = (address: string): string => {
      const uri = new URL(address);
      return uri.protocol === asked.protocol && uri.host === asked.host ? withPort(uri, port).href : address;
    };
    this.#baseAddresses = this.#baseAddresses.map(adopt);
    for (const endpoint of this.#endpoints) {
      endpoint.address = adopt(endpoint.address);
      endpoint.listenUri = adopt(endpoint.listenUri);
    }
  }
}
