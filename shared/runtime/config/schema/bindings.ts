import { type Children, type ElementSchema, element, items, open } from './element.ts';

// Everything that .NET Framework 4.8 allows under <bindings>.

const TIMEOUTS = 'name closeTimeout:time openTimeout:time receiveTimeout:time sendTimeout:time';
const SIZES = 'maxBufferPoolSize:int maxReceivedMessageSize:size';
const HOST_NAME = 'hostNameComparisonMode:StrongWildcard|Exact|WeakWildcard';
const TRANSFER = 'maxBufferSize:size transferMode:Buffered|Streamed|StreamedRequest|StreamedResponse';
const PROXY = 'bypassProxyOnLocal:bool proxyAddress useDefaultWebProxy:bool';
const HTTP = `${SIZES} ${HOST_NAME} ${PROXY}`;
const BASIC = `${HTTP} ${TRANSFER} allowCookies:bool textEncoding`;
const WS = `${HTTP} transactionFlow:bool textEncoding messageEncoding:Text|Mtom`;
const CONNECTION = `${SIZES} ${HOST_NAME} ${TRANSFER} transactionFlow:bool transactionProtocol maxConnections:int`;
const TCP = `${CONNECTION} listenBacklog:int portSharingEnabled:bool`;
const CONTEXT = 'contextManagementEnabled:bool contextProtectionLevel clientCallbackAddress';
const MSMQ = `customDeadLetterQueue deadLetterQueue:None|System|Custom durable:bool exactlyOnce:bool
  maxReceivedMessageSize:int maxRetryCycles:int receiveContextEnabled:bool receiveErrorHandling:Fault|Drop|Reject|Move
  receiveRetryCount:int retryCycleDelay:time timeToLive:time useSourceJournal:bool useMsmqTracing:bool
  validityDuration:time`;
const QUEUE_TRANSFER = 'maxBufferPoolSize:int queueTransferProtocol:Native|Srmp|SrmpSecure useActiveDirectory:bool';
const PROTECTION = 'protectionLevel:None|Sign|EncryptAndSign';
const MODES = 'None|Transport|Message|TransportWithMessageCredential';
const MESSAGE_CREDENTIAL = 'algorithmSuite clientCredentialType:None|Windows|UserName|Certificate|IssuedToken';

export const readerQuotas = element(
  'maxDepth:int maxStringContentLength:int maxArrayLength:int maxBytesPerRead:int maxNameTableCharCount:int',
);
const reliableSession = element('enabled:bool ordered:bool inactivityTimeout:time');
const webSocketSettings = element(`transportUsage:WhenDuplex|Always|Never createNotificationOnConnection:bool
  keepAliveInterval:time subProtocol disablePayloadMasking:bool maxPendingConnections:int`);
const protectionPolicy = open('extendedProtectionPolicy');
const httpTransport = element(
  `clientCredentialType:None|Basic|Digest|Ntlm|Windows|Certificate|InheritedFromHost
   proxyCredentialType:None|Basic|Digest|Ntlm|Windows realm`,
  protectionPolicy,
);
const msmqTransport = element(
  'msmqAuthenticationMode msmqEncryptionAlgorithm msmqProtectionLevel msmqSecureHashAlgorithm',
);

function security(modes: string, children: Children): ElementSchema {
  return element(`mode:${modes}`, children);
}

/** The `<binding>` elements of one kind. */
function bindings(attributes: string, children: Children = {}, extensions?: string): ElementSchema {
  return element('', items('binding', 'name', element(`${TIMEOUTS} ${attributes}`, children, extensions)));
}

const basicParts = {
  transport: httpTransport,
  message: element('algorithmSuite clientCredentialType:UserName|Certificate'),
};
const basic = { readerQuotas, security: security(`${MODES}|TransportCredentialOnly`, basicParts) };
const basicSecure = { readerQuotas, security: security('Transport|TransportWithMessageCredential', basicParts) };
const wsMessage = `${MESSAGE_CREDENTIAL} negotiateServiceCredential:bool`;
const ws = {
  readerQuotas,
  reliableSession,
  security: security(MODES, {
    transport: httpTransport,
    message: element(`${wsMessage} establishSecurityContext:bool`),
  }),
};
const federation = bindings(`${WS} privacyNoticeAt privacyNoticeVersion:int`, {
  readerQuotas,
  reliableSession,
  security: security('None|Message|TransportWithMessageCredential', open('message')),
});
const tcp = {
  readerQuotas,
  reliableSession,
  security: security(MODES, {
    transport: element(`clientCredentialType:None|Windows|Certificate ${PROTECTION} sslProtocols`, protectionPolicy),
    message: element(MESSAGE_CREDENTIAL),
  }),
};
export const WEB = `${HOST_NAME} ${SIZES} ${TRANSFER} writeEncoding contentTypeMapper crossDomainScriptAccessEnabled:bool`;
export const web = {
  readerQuotas,
  security: security('None|Transport|TransportCredentialOnly', { transport: httpTransport }),
};

const POOLS = 'maxReadPoolSize:int maxWritePoolSize:int';
const TRANSPORT = `manualAddressing:bool ${SIZES} ${HOST_NAME} ${TRANSFER} maxPendingAccepts:int`;
const HTTP_TRANSPORT = `${TRANSPORT} ${PROXY} allowCookies:bool requestInitializationTimeout:time authenticationScheme
  decompressionEnabled:bool keepAliveEnabled:bool proxyAuthenticationScheme realm
  unsafeConnectionNtlmAuthentication:bool`;
const STREAM_TRANSPORT = `${TRANSPORT} connectionBufferSize:int channelInitializationTimeout:time
  maxPendingConnections:int maxOutputDelay:time`;
const httpParts = { webSocketSettings, ...open('extendedProtectionPolicy messageHandlerFactory') };

const bindingElements: Children = {
  textMessageEncoding: element(`${POOLS} messageVersion writeEncoding`, { readerQuotas }),
  mtomMessageEncoding: element(`${POOLS} messageVersion writeEncoding maxBufferSize:int`, { readerQuotas }),
  binaryMessageEncoding: element(`${POOLS} maxSessionSize:int compressionFormat:None|GZip|Deflate`, { readerQuotas }),
  httpTransport: element(HTTP_TRANSPORT, httpParts),
  httpsTransport: element(`${HTTP_TRANSPORT} requireClientCertificate:bool`, httpParts),
  tcpTransport: element(
    `${STREAM_TRANSPORT} listenBacklog:int portSharingEnabled:bool teredoEnabled:bool`,
    open('connectionPoolSettings extendedProtectionPolicy'),
  ),
  namedPipeTransport: element(STREAM_TRANSPORT, open('connectionPoolSettings pipeSettings')),
  reliableSession: element(`acknowledgementInterval:time flowControlEnabled:bool inactivityTimeout:time ordered:bool
    maxPendingChannels:int maxRetryCount:int maxTransferWindowSize:int reliableMessagingVersion`),
  ...open(`security sslStreamSecurity windowsStreamSecurity compositeDuplex oneWay transactionFlow msmqTransport
    msmqIntegration peerTransport pnrpPeerResolver privacyNoticeAt useManagedPresentation unrecognizedPolicyAssertions
    webMessageEncoding byteStreamMessageEncoding context discoveryClient udpTransport`),
};

export const BINDINGS_SCHEMA: Children = {
  basicHttpBinding: bindings(`${BASIC} messageEncoding:Text|Mtom`, basic),
  basicHttpsBinding: bindings(`${BASIC} messageEncoding:Text|Mtom`, basicSecure),
  basicHttpContextBinding: bindings(`${BASIC} messageEncoding:Text|Mtom ${CONTEXT}`, basic),
  netHttpBinding: bindings(`${BASIC} messageEncoding:Binary|Text|Mtom`, {
    ...basic,
    reliableSession,
    webSocketSettings,
  }),
  netHttpsBinding: bindings(`${BASIC} messageEncoding:Binary|Text|Mtom`, {
    ...basicSecure,
    reliableSession,
    webSocketSettings,
  }),
  wsHttpBinding: bindings(`${WS} allowCookies:bool`, ws),
  ws2007HttpBinding: bindings(`${WS} allowCookies:bool`, ws),
  wsHttpContextBinding: bindings(`${WS} allowCookies:bool ${CONTEXT}`, ws),
  wsDualHttpBinding: bindings(`${WS} clientBaseAddress`, {
    readerQuotas,
    reliableSession: element('ordered:bool inactivityTimeout:time'),
    security: security('None|Message', { message: element(wsMessage) }),
  }),
  wsFederationHttpBinding: federation,
  ws2007FederationHttpBinding: federation,
  webHttpBinding: bindings(`${WEB} ${PROXY} allowCookies:bool`, web),
  netTcpBinding: bindings(TCP, tcp),
  netTcpContextBinding: bindings(`${TCP} ${CONTEXT}`, tcp),
  netNamedPipeBinding: bindings(CONNECTION, {
    readerQuotas,
    security: security('None|Transport', { transport: element(PROTECTION) }),
  }),
  netPeerTcpBinding: bindings(`${SIZES} listenIPAddress port:int`, {
    readerQuotas,
    security: security(MODES, open('transport')),
    ...open('resolver'),
  }),
  netMsmqBinding: bindings(`${MSMQ} ${QUEUE_TRANSFER}`, {
    readerQuotas,
    security: security('None|Transport|Message|Both', {
      transport: msmqTransport,
      message: element(MESSAGE_CREDENTIAL),
    }),
  }),
  msmqIntegrationBinding: bindings(`${MSMQ} serializationFormat`, {
    security: security('None|Transport', { transport: msmqTransport }),
  }),
  udpBinding: bindings(
    `${SIZES} duplicateMessageHistoryLength:int maxPendingMessagesTotalSize:int maxRetransmitCount:int
     multicastInterfaceId textEncoding timeToLive:int`,
    { readerQuotas },
  ),
  mexHttpBinding: bindings(''),
  mexHttpsBinding: bindings(''),
  mexTcpBinding: bindings(''),
  mexNamedPipeBinding: bindings(''),
  customBinding: bindings('', bindingElements, 'bindingElementExtensions'),
};
