// The runtime's one public face: everything that `import … from 'wcf-workshop'` gives.

// Data contracts

export { type DataContractSerializerOptions, dataContractSerializer } from './behaviors/data-contract-serializer.ts';
export {
  array,
  type CollectionOptions,
  type DictionaryOptions,
  dictionary,
  nullable,
} from './contracts/collections.ts';
export { type DataContractOptions, dataContract, dateTimeOffset, type KnownTypes } from './contracts/data-contract.ts';
export type {
  AnyType,
  ArrayType,
  DataContract,
  DataMember,
  DataType,
  DictionaryType,
  EnumType,
  Infer,
  NullableType,
  PrimitiveType,
} from './contracts/data-type.ts';
export { enumeration, flags } from './contracts/enums.ts';
export { genericName } from './contracts/generic-names.ts';
export { type Member, type MemberOptions, member } from './contracts/members.ts';
export {
  anyType,
  anyURI,
  base64Binary,
  boolean,
  byte,
  char,
  dateTime,
  decimal,
  double,
  duration,
  float,
  guid,
  int,
  long,
  short,
  string,
  unsignedByte,
  unsignedInt,
  unsignedLong,
  unsignedShort,
} from './contracts/primitives.ts';
export { deserialize, fromElement, serialize, toElement } from './serialization/root.ts';
export { DateTime, type Zone } from './values/date-time.ts';
export { Decimal, type DecimalLike } from './values/decimal.ts';
export { Duration } from './values/duration.ts';

// Service contracts

export type {
  ContractDescription,
  MessageDescription,
  OperationDescription,
  SessionMode,
} from './contracts/description.ts';
export { type MessageContract, messageContract, untypedMessage } from './contracts/message-contract.ts';
export { type Operation, type OperationOptions, operation } from './contracts/operation.ts';
export { type Args, type Result, type ServiceContract, serviceContract } from './contracts/service-contract.ts';

// Hosting

export { dataDirectory } from './data-directory.ts';
export type { OperationContext, Service } from './dispatch/operation-context.ts';
export type { ConcurrencyMode, InstanceContextMode, ServiceBehaviorOptions } from './dispatch/service-behavior.ts';
export { serviceDebug, serviceThrottling } from './hosting/behaviors.ts';
export type { EndpointOptions, ServiceEndpoint } from './hosting/endpoint.ts';
export type { ServiceClass } from './hosting/service-description.ts';
export type { HostOptions, ServiceBehavior, ServiceHostBase } from './hosting/service-host-base.ts';
export { observeHosts, ServiceHost, type ServiceHostOptions } from './service-host.ts';

// Clients

export type { CallOptions } from './calling/caller.ts';
export type { ContractProxy } from './calling/proxy.ts';
export type { CommunicationState } from './channels/communication-object.ts';
export { type CallbackOf, type Client, type ClientChannel, createChannel } from './client/create-channel.ts';
export type { ChannelOptions } from './client/service-channel.ts';

// Bindings

export { type BasicHttpBindingOptions, basicHttpBinding } from './basic-http/basic-http-binding.ts';
export type { Binding } from './bindings/binding.ts';
export type { BindingOptions, Timeout } from './bindings/settings.ts';
export { netNamedPipeBinding } from './pipe/net-named-pipe-binding.ts';
export type { ReliableSessionOptions } from './reliable/settings.ts';
export { netTcpBinding } from './tcp/net-tcp-binding.ts';
export { udpBinding } from './udp/udp-binding.ts';
export { type NetHttpBindingOptions, netHttpBinding } from './websocket/net-http-binding.ts';
export { type WsDualHttpBindingOptions, wsDualHttpBinding } from './ws-dual-http/ws-dual-http-binding.ts';
export { type WsHttpBindingOptions, wsHttpBinding } from './ws-http/ws-http-binding.ts';

// Faults and errors

export {
  ActionNotSupportedException,
  AddressAccessDeniedException,
  AddressAlreadyInUseException,
  ArgumentException,
  ChannelTerminatedException,
  CommunicationException,
  CommunicationObjectAbortedException,
  CommunicationObjectFaultedException,
  EndpointNotFoundException,
  FormatException,
  InvalidDataContractException,
  InvalidDataException,
  InvalidOperationException,
  MessageHeaderException,
  MessageSecurityException,
  NotSupportedException,
  ObjectDisposedException,
  ProtocolException,
  QuotaExceededException,
  SecurityAccessDeniedException,
  SecurityNegotiationException,
  SerializationException,
  ServerTooBusyException,
  TimeoutException,
  XmlException,
} from './errors.ts';
export { FaultCode, FaultException, isFault } from './messages/fault.ts';
export { ExceptionDetail } from './messages/standard-faults.ts';

// Messages, and ways to watch or change them

export { type CallCounters, type CallCounts, callCounters } from './behaviors/call-counters.ts';
export {
  callObserver,
  errorHandler,
  type MessageInspector,
  messageInspector,
  parameterInspector,
  validateMustUnderstand,
} from './behaviors/inspectors.ts';
export type {
  CallInfo,
  CallObserver,
  ClientMessageInspector,
  ClientRuntime,
  DispatchMessageInspector,
  DispatchRuntime,
  EndpointBehavior,
  ErrorHandler,
  ParameterInspector,
} from './calling/runtime.ts';
export { type MessageEvent, observeMessages, observeServiceErrors, type ServiceErrorEvent } from './diagnostics.ts';
export { type MessageLogEntry, type MessageLoggingOptions, messageLogging } from './logging/message-logging.ts';
export { Message, type MessageHeader } from './messages/message.ts';
export { type HeaderOptions, messageHeader, type TypedHeader } from './messages/typed-header.ts';

// Config files

export { type ConfigOptions, type Configuration, loadConfig, parseConfig } from './config/configuration.ts';
export { type ConfigProblem, ConfigurationErrorsException } from './config/problems.ts';
export type { ConfiguredEndpoint, ConfiguredService } from './config/report.ts';

// Metadata

export { exportMetadata } from './metadata/export-metadata.ts';
export type { MetadataDocument, MetadataSet } from './metadata/metadata-set.ts';
export { IMetadataExchange } from './metadata/mex.ts';
export { mexHttpBinding, mexHttpsBinding, mexNamedPipeBinding, mexTcpBinding } from './metadata/mex-bindings.ts';
export { type ServiceMetadataOptions, serviceMetadata } from './metadata/service-metadata.ts';

// REST

export { deserializeJson, type JsonOptions, serializeJson } from './json/root.ts';
export { WebFaultException, type WebFaultOptions } from './web/web-fault.ts';
export { type WebHttpOptions, webHttp } from './web/web-http-behavior.ts';
export { webHttpBinding } from './web/web-http-binding.ts';
export {
  type WebGetOptions,
  type WebInvokeOptions,
  type WebMessageBodyStyle,
  type WebMessageFormat,
  webGet,
  webInvoke,
} from './web/web-invoke.ts';
export { type WebOperationContext, webOperationContext } from './web/web-operation-context.ts';
export { WebServiceHost } from './web-service-host.ts';

// Data services

export { DataServiceHost } from './data-service-host.ts';
export type { DataServiceConfiguration, EntitySetRights } from './data-services/configuration.ts';
export type { DataService, DataServiceClass, SqliteConnection } from './data-services/data-service.ts';

// Security

export type {
  ClientCredentials,
  Identity,
  ServiceCertificate,
  ServiceCredentials,
  UserNameValidator,
  Validation,
} from './channels/credentials.ts';
export { type ServiceAuthorizationOptions, serviceAuthorization, serviceCredentials } from './security/behaviors.ts';
export { createDevelopmentCertificate, type DevelopmentCertificate } from './security/development-certificate.ts';
export type { SecureBindingOptions, SecurityMode, SecurityOptions } from './security/modes.ts';

// Queues

export { MsmqPoisonMessageException } from './queues/delivery.ts';
export { type MsmqMessageProperty, msmqMessageProperty } from './queues/message-property.ts';
export { netMsmqBinding } from './queues/net-msmq-binding.ts';
export { queueLength } from './queues/queue-length.ts';
export type { NetMsmqBindingOptions } from './queues/settings.ts';
export { TransactionAbortedException, transactionScope } from './queues/transaction.ts';

// XML

export { type QName, XmlElement } from './xml/element.ts';
export { decodeXmlFile } from './xml/file-text.ts';
export { formatXml } from './xml/format.ts';
export { parseXml } from './xml/text-reader.ts';
export { writeXml } from './xml/text-writer.ts';
