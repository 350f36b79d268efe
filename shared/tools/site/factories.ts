import { shortName } from '../../runtime/config/names.ts';
import {
  type DataServiceClass,
  DataServiceHost,
  NotSupportedException,
  type ServiceClass,
  ServiceHost,
  type ServiceHostOptions,
  WebServiceHost,
} from '../../runtime/index.ts';

/** What a site needs of a host. It must listen through the runtime's HTTP transport, at its base address. */
export type SiteHost = Pick<ServiceHost, 'open' | 'close' | 'abort'>;

/** What a directive's `Factory` stands for. */
export interface HostFactory {
  create(service: ServiceClass, options: ServiceHostOptions): SiteHost;
  /** The binding of a service that the config file gives no endpoints, if that is not the protocol mapping's. */
  readonly binding?: string;
  /** The contract of a service whose class names none itself. */
  readonly contract?: string;
}

/** By the .NET class's name, without its namespace. */
const FACTORIES: ReadonlyMap<string, HostFactory> = new Map<string, HostFactory>([
  ['ServiceHostFactory', { create: (service, options) => new ServiceHost(service, options) }],
  [
    'WebServiceHostFactory',
    { create: (service, options) => new WebServiceHost(service, options), binding: 'webHttpBinding' },
  ],
  [
    'DataServiceHostFactory',
    {
      create: (service, options) => new DataServiceHost(service as DataServiceClass, options),
      binding: 'webHttpBinding',
      contract: 'IRequestHandler',
    },
  ],
]);

export function factoryNamed(name: string): HostFactory {
  const factory = FACTORIES.get(shortName(name) || 'ServiceHostFactory');
  if (factory) return factory;
  throw new NotSupportedException(
    `The factory ${name} is not supported here. Remove Factory, or choose from ${[...FACTORIES.keys()].join(', ')}.`,
  );
}
