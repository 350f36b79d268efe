import { basicHttpBinding } from '../basic-http/basic-http-binding.ts';
import { dataContractSerializer } from '../behaviors/data-contract-serializer.ts';
import type { Binding } from '../bindings/binding.ts';
import type { EndpointBehavior } from '../calling/runtime.ts';
import { serviceDebug, serviceThrottling } from '../hosting/behaviors.ts';
import type { ServiceBehavior } from '../hosting/service-host-base.ts';
import { mexHttpBinding, mexHttpsBinding, mexNamedPipeBinding, mexTcpBinding } from '../metadata/mex-bindings.ts';
import { type ServiceMetadataOptions, serviceMetadata } from '../metadata/service-metadata.ts';
import { FROM_CONFIG } from '../options.ts';
import { netNamedPipeBinding } from '../pipe/net-named-pipe-binding.ts';
import { netMsmqBinding } from '../queues/net-msmq-binding.ts';
import { SUPPORTED_SECURITY } from '../security/modes.ts';
import { netTcpBinding } from '../tcp/net-tcp-binding.ts';
import { udpBinding } from '../udp/udp-binding.ts';
import { type WebHttpOptions, webHttp } from '../web/web-http-behavior.ts';
import { webHttpBinding } from '../web/web-http-binding.ts';
import { netHttpBinding } from '../websocket/net-http-binding.ts';
import { capitalized } from '../wording.ts';
import { wsDualHttpBinding } from '../ws-dual-http/ws-dual-http-binding.ts';
import { wsHttpBinding } from '../ws-http/ws-http-binding.ts';
import { configuredLogging, MESSAGE_LOGGING } from './message-logging.ts';
import type { Settings } from './node.ts';

// The part of WCF's schema that works here. What is valid and has no row is reported by name as unsupported.

/** Makes something from an element. */
export interface Feature<T> {
  /** Its options are the element's attributes and children, with choices in camelCase and time spans as text. */
  create(options: Settings): T;
  /** The attributes that it honours: `name`, `child.name`, or `name=Value` for one choice. */
  readonly honours: readonly string[];
}

function feature<T>(create: (options: never) => T, honours = ''): Feature<T> {
  return {
    create: (options) => create({ ...options, [FROM_CONFIG]: true } as never),
    honours: honours.match(/\S+/g) ?? [],
  };
}

function binding(create: (options: never) => Binding, honours = ''): Feature<Binding> {
  const common = 'openTimeout closeTimeout sendTimeout receiveTimeout maxReceivedMessageSize';
  return feature(create, `${common} ${honours}`);
}

const RELIABLE = 'reliableSession.ordered reliableSession.inactivityTimeout';
const WEB_HTTP = `helpEnabled automaticFormatSelectionEnabled defaultBodyStyle defaultOutgoingResponseFormat
  faultExceptionEnabled=false`;

/** From `<webHttp>`, or from a `<standardEndpoint>`, whose other attributes are the binding's. */
function configuredWebHttp(settings: WebHttpOptions): EndpointBehavior {
  const known = Object.entries(settings).filter(([name]) => WEB_HTTP.split(/\s+/).includes(name));
  return webHttp(Object.fromEntries(known));
}
const QUEUED = `receiveRetryCount maxRetryCycles retryCycleDelay receiveErrorHandling timeToLive deadLetterQueue
  customDeadLetterQueue durable=true exactlyOnce=true queueTransferProtocol=Native useActiveDirectory=false
  useMsmqTracing=false useSourceJournal=false`;

const USUAL_BINDINGS: ReadonlyMap<string, Feature<Binding>> = new Map([
  ['basicHttpBinding', binding(basicHttpBinding, 'messageEncoding=Text messageEncoding=Mtom')],
  [
    'wsHttpBinding',
    binding(wsHttpBinding, `messageEncoding=Text messageEncoding=Mtom reliableSession.enabled ${RELIABLE}`),
  ],
  ['wsDualHttpBinding', binding(wsDualHttpBinding, `messageEncoding=Text clientBaseAddress ${RELIABLE}`)],
  [
    'netHttpBinding',
    binding(
      netHttpBinding,
      'messageEncoding=Binary messageEncoding=Text messageEncoding=Mtom webSocketSettings.transportUsage',
    ),
  ],
  ['webHttpBinding', binding(webHttpBinding, `${WEB_HTTP} crossDomainScriptAccessEnabled=false`)],
  ['netTcpBinding', binding(netTcpBinding)],
  ['netNamedPipeBinding', binding(netNamedPipeBinding)],
  ['netMsmqBinding', binding(netMsmqBinding, QUEUED)],
  [
    'udpBinding',
    binding(udpBinding, 'maxPendingMessagesTotalSize maxRetransmitCount=0 duplicateMessageHistoryLength=0'),
  ],
  ['mexHttpBinding', binding(mexHttpBinding)],
  ['mexHttpsBinding', binding(mexHttpsBinding)],
  ['mexTcpBinding', binding(mexTcpBinding)],
  ['mexNamedPipeBinding', binding(mexNamedPipeBinding)],
]);

/** Bindings that are another under a name of their own, with Transport as the default mode. */
const HTTPS_TWINS = new Map([
  ['basicHttpBinding', 'basicHttpsBinding'],
  ['netHttpBinding', 'netHttpsBinding'],
]);

export const BINDINGS: ReadonlyMap<string, Feature<Binding>> = new Map(
  [...USUAL_BINDINGS].flatMap(([usual, row]) =>
    namesOf(usual).map(
      (name) => [name, { ...row, create: (options: Settings) => ({ ...row.create(options), name }) }] as const,
    ),
  ),
);

function namesOf(binding: string): string[] {
  const twin = HTTPS_TWINS.get(binding);
  return twin ? [binding, twin] : [binding];
}

/** A way of securing a binding that works here. */
export interface SecuritySupport {
  readonly binding: string;
  readonly mode: string;
  /** The values of `clientCredentialType`: of `<message>` if the mode's name has Message in it, else of `<transport>`. */
  readonly credentials: readonly string[];
}

/** Every binding also has the mode None. A file that asks for anything else is refused, never weakened. */
export const SECURITY: readonly SecuritySupport[] = [
  ...Object.entries(SUPPORTED_SECURITY).flatMap(([usual, modes]) =>
    namesOf(usual).flatMap((binding) =>
      Object.entries(modes).map(([mode, types]) => ({
        binding,
        mode: capitalized(mode),
        credentials: types.map(capitalized),
      })),
    ),
  ),
  { binding: 'mexHttpsBinding', mode: 'Transport', credentials: ['None'] },
];

/** Visual Studio writes httpsGetEnabled into every site, where it does nothing without an https address. */
function configuredMetadata(options: ServiceMetadataOptions): ServiceBehavior {
  return serviceMetadata({ ...options, httpsGetEnabled: options.httpsGetEnabled && 'ifPossible' });
}

const SERIALIZER = feature<ServiceBehavior & EndpointBehavior>(dataContractSerializer, 'maxItemsInObjectGraph');

export const SERVICE_BEHAVIORS: ReadonlyMap<string, Feature<ServiceBehavior>> = new Map([
  [
    'serviceMetadata',
    feature(configuredMetadata, 'httpGetEnabled httpGetUrl httpsGetEnabled httpsGetUrl policyVersion'),
  ],
  ['dataContractSerializer', SERIALIZER],
  ['serviceDebug', feature(serviceDebug, 'includeExceptionDetailInFaults')],
  ['serviceThrottling', feature(serviceThrottling, 'maxConcurrentCalls maxConcurrentSessions maxConcurrentInstances')],
]);

export const ENDPOINT_BEHAVIORS: ReadonlyMap<string, Feature<EndpointBehavior>> = new Map([
  // The endpoint reads viaUri itself.
  ['clientVia', feature(() => ({}), 'viaUri')],
  ['dataContractSerializer', SERIALIZER],
  ['webHttp', feature(configuredWebHttp, WEB_HTTP)],
]);

/** What an endpoint's `kind` stands for. Its `<standardEndpoint>` gives the options of the binding and the behavior. */
export interface EndpointKind {
  readonly binding: string;
  readonly contract?: string;
  /** The element of the behavior that comes with it. */
  readonly behavior?: string;
}

export const ENDPOINT_KINDS: ReadonlyMap<string, EndpointKind> = new Map([
  ['mexEndpoint', { binding: 'mexHttpBinding', contract: 'IMetadataExchange' }],
  ['webHttpEndpoint', { binding: 'webHttpBinding', behavior: 'webHttp' }],
]);

/** The children of `<diagnostics>`, each of which becomes a behavior of every endpoint. */
export const DIAGNOSTICS: ReadonlyMap<string, Feature<EndpointBehavior>> = new Map([
  ['messageLogging', feature(configuredLogging, MESSAGE_LOGGING)],
]);
