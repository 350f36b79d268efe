import { BEHAVIORS_SCHEMA, WEB_HTTP } from './behaviors.ts';
import { BINDINGS_SCHEMA, WEB, web } from './bindings.ts';
import { type ElementSchema, element, items, open } from './element.ts';

const ENDPOINT = 'name address binding bindingConfiguration behaviorConfiguration contract kind endpointConfiguration';
const endpointParts = {
  identity: element('', open('dns rsa certificate certificateReference servicePrincipalName userPrincipalName')),
  ...open('headers'),
};

const service = element('name! behaviorConfiguration', {
  host: element('', {
    baseAddresses: element('', items('add', 'baseAddress', element('baseAddress!'))),
    timeouts: element('openTimeout:time closeTimeout:time'),
  }),
  ...items(
    'endpoint',
    '',
    element(
      `${ENDPOINT} bindingName bindingNamespace listenUri listenUriMode:Explicit|Unique isSystemEndpoint:bool`,
      endpointParts,
    ),
  ),
});

const webEndpoints = element('', items('standardEndpoint', 'name', element(`name ${WEB} ${WEB_HTTP}`, web)));
const extensionList = element('', items('add', '', element('name! type!')));

/** Everything that .NET Framework 4.8 allows in `<system.serviceModel>`. */
export const SERVICE_MODEL_SCHEMA: ElementSchema = element('', {
  services: element('', items('service', 'name', service)),
  client: element('', { ...items('endpoint', 'contract name', element(ENDPOINT, endpointParts)), ...open('metadata') }),
  bindings: element('', BINDINGS_SCHEMA, 'bindingExtensions'),
  behaviors: element('', BEHAVIORS_SCHEMA),
  protocolMapping: element('', items('add', '', element('scheme! binding! bindingConfiguration'))),
  standardEndpoints: element(
    '',
    {
      webHttpEndpoint: webEndpoints,
      webScriptEndpoint: webEndpoints,
      ...open(`mexEndpoint discoveryEndpoint udpDiscoveryEndpoint announcementEndpoint udpAnnouncementEndpoint
        dynamicEndpoint workflowControlEndpoint`),
    },
    'endpointExtensions',
  ),
  serviceHostingEnvironment: element(
    `aspNetCompatibilityEnabled:bool multipleSiteBindingsEnabled:bool closeIdleServicesAtLowMemory:bool
     minFreeMemoryPercentageToActivateService:int`,
    {
      serviceActivations: element('', items('add', 'relativeAddress', element('relativeAddress! service factory'))),
      ...open('baseAddressPrefixFilters add remove clear'),
    },
  ),
  diagnostics: element('wmiProviderEnabled:bool performanceCounters:Off|ServiceOnly|All|Default etwProviderId', {
    messageLogging: element(
      `logEntireMessage:bool logKnownPii:bool logMalformedMessages:bool logMessagesAtServiceLevel:bool
       logMessagesAtTransportLevel:bool maxMessagesToLog:limit maxSizeOfMessageToLog:limit`,
      open('filters'),
    ),
    endToEndTracing: element('propagateActivity:bool activityTracing:bool messageFlowTracing:bool'),
  }),
  extensions: element('', {
    behaviorExtensions: extensionList,
    bindingExtensions: extensionList,
    bindingElementExtensions: extensionList,
    endpointExtensions: extensionList,
  }),
  ...open('comContracts commonBehaviors machineSettings routing tracking'),
});
