import { type Children, type ElementSchema, element, items, open } from './element.ts';

// Everything that .NET Framework 4.8 allows under <behaviors>.

const dataContractSerializer = element('ignoreExtensionDataObject:bool maxItemsInObjectGraph:int');

export const WEB_HTTP = `helpEnabled:bool automaticFormatSelectionEnabled:bool faultExceptionEnabled:bool
  defaultOutgoingResponseFormat:Xml|Json`;

function behaviors(children: Children): ElementSchema {
  const behavior = element('name', { ...children, ...open('clear remove') }, 'behaviorExtensions');
  return element('', items('behavior', 'name', behavior));
}

export const BEHAVIORS_SCHEMA: Children = {
  serviceBehaviors: behaviors({
    serviceMetadata: element(`httpGetEnabled:bool httpGetUrl httpGetBinding httpGetBindingConfiguration
      httpsGetEnabled:bool httpsGetUrl httpsGetBinding httpsGetBindingConfiguration externalMetadataLocation
      policyVersion`),
    serviceDebug: element(`includeExceptionDetailInFaults:bool httpHelpPageEnabled:bool httpHelpPageUrl
      httpHelpPageBinding httpHelpPageBindingConfiguration httpsHelpPageEnabled:bool httpsHelpPageUrl
      httpsHelpPageBinding httpsHelpPageBindingConfiguration`),
    serviceThrottling: element('maxConcurrentCalls:size maxConcurrentSessions:size maxConcurrentInstances:size'),
    serviceTimeouts: element('transactionTimeout:time'),
    serviceAuthorization: element(
      `principalPermissionMode:None|UseWindowsGroups|UseAspNetRoles|Custom|Always roleProviderName
       impersonateCallerForAllOperations:bool impersonateOnSerializingReply:bool serviceAuthorizationManagerType`,
      open('authorizationPolicies'),
    ),
    serviceCredentials: element('type useIdentityConfiguration:bool identityConfiguration', {
      serviceCertificate: element('findValue storeLocation storeName x509FindType'),
      userNameAuthentication: element(`userNamePasswordValidationMode:Windows|MembershipProvider|Custom
        customUserNamePasswordValidatorType includeWindowsGroups:bool membershipProviderName cacheLogonTokens:bool
        maxCachedLogonTokens:int cachedLogonTokenLifetime:time`),
      ...open(`clientCertificate windowsAuthentication peer issuedTokenAuthentication
        secureConversationAuthentication`),
    }),
    dataContractSerializer,
    ...open(`serviceAuthenticationManager serviceSecurityAudit serviceHealth serviceDiscovery routing
      useRequestHeadersForMetadataAddress persistenceProvider workflowRuntime etwTracking bufferedReceive
      sendMessageChannelCache sqlWorkflowInstanceStore workflowIdle workflowInstanceManagement
      workflowUnhandledException`),
  }),
  endpointBehaviors: behaviors({
    callbackDebug: element('includeExceptionDetailInFaults:bool'),
    callbackTimeouts: element('transactionTimeout:time'),
    clientVia: element('viaUri'),
    clientCredentials: element(
      'type supportInteractive:bool useIdentityConfiguration:bool',
      open('clientCertificate serviceCertificate windows issuedToken httpDigest peer'),
    ),
    webHttp: element(`${WEB_HTTP} defaultBodyStyle:Bare|Wrapped|WrappedRequest|WrappedResponse`),
    dataContractSerializer,
    ...open(`enableWebScript synchronousReceive dispatcherSynchronization transactedBatching endpointDiscovery
      soapProcessing`),
  }),
};
