import type { ContractDescription, OperationDescription } from '../contracts/description.ts';
import { type ClientFormatter, type ServiceFormatter, soapFormatter } from '../formatting/formatter.ts';
import type { FaultException } from '../messages/fault.ts';
import type { Message, MessageVersion, NO_ENVELOPE } from '../messages/message.ts';

// The places where a behavior can step into the road of a call.

/** What the steps of one call share. An inspector keeps in `state` what it needs again on the way back. */
export interface CallInfo {
  /** Undefined only on a service, for a request that matches no operation. */
  readonly operation: OperationDescription | undefined;
  readonly request: Message | undefined;
  readonly messageVersion: MessageVersion | typeof NO_ENVELOPE;
  readonly state: Record<string | symbol, unknown>;
}

/** A hook may be async. What it returns is not used. */
type Step = unknown;

/** Sees, and may change, each message on the calling side. */
export interface ClientMessageInspector {
  beforeSendRequest?(request: Message, call: CallInfo): Step;
  afterReceiveReply?(reply: Message, call: CallInfo): Step;
}

/** Sees, and may change, each message on the serving side. Throwing a fault refuses the request. */
export interface DispatchMessageInspector {
  afterReceiveRequest?(request: Message, call: CallInfo): Step;
  /** Sees faults too, even for a request that it never saw. `reply` is null for a one-way operation. */
  beforeSendReply?(reply: Message | null, call: CallInfo): Step;
}

/** Sees each call's arguments and result as values, on either side. Throwing stops the call. */
export interface ParameterInspector {
  beforeCall?(operationName: string, args: unknown, call: CallInfo): Step;
  afterCall?(operationName: string, result: unknown, call: CallInfo): Step;
}

/** Sees the error of each call that fails, on either side. */
export interface ErrorHandler {
  /** On the serving side: may choose the fault that the caller gets. */
  provideFault?(error: Error, call: CallInfo): FaultException | undefined;
  /** On the calling side: may choose the error that the call rejects with. */
  provideError?(error: Error, call: CallInfo): Error | undefined;
  /** Runs last, with the original error. On a service, returning true keeps a session that the error would end. */
  handleError?(error: Error, call: CallInfo): unknown;
}

/** Is told of each call from its start to its end, on either side. It cannot change or stop one. */
export interface CallObserver {
  started?(call: CallInfo): void;
  /** After the inspectors have changed the message. */
  sent?(message: Message, call: CallInfo): void;
  /** Before the inspectors see it. */
  received?(message: Message, call: CallInfo): void;
  ended?(error: Error | undefined, call: CallInfo): void;
}

/** How one side makes calls. */
export class ClientRuntime {
  readonly contract: ContractDescription;
  readonly messageInspectors: ClientMessageInspector[] = [];
  readonly parameterInspectors: ParameterInspector[] = [];
  readonly errorHandlers: ErrorHandler[] = [];
  readonly observers: CallObserver[] = [];
  formatter: ClientFormatter = soapFormatter;
  validateMustUnderstand = true;

  constructor(contract: ContractDescription) {
    this.contract = contract;
  }
}

/** How one side serves calls. */
export class DispatchRuntime {
  readonly contract: ContractDescription;
  readonly operations: readonly OperationDescription[];
  readonly messageInspectors: DispatchMessageInspector[] = [];
  readonly parameterInspectors: ParameterInspector[] = [];
  readonly errorHandlers: ErrorHandler[] = [];
  readonly observers: CallObserver[] = [];
  formatter: ServiceFormatter = soapFormatter;
  validateMustUnderstand = true;
  includeExceptionDetailInFaults = false;
  /** Chooses the operation for a request: by its action, unless a behavior knows another way. */
  selectOperation: (request: Message) => OperationDescription | undefined;
  /** Answers a request for which no operation was chosen, in place of the usual fault. */
  answerUnmatched: ((request: Message) => Message) | undefined = undefined;

  /** `operations` are the contract's own on a service, and its callbacks on a client. */
  constructor(contract: ContractDescription, operations: readonly OperationDescription[]) {
    this.contract = contract;
    this.operations = operations;
    const byAction = new Map(operations.map((operation) => [operation.request.action, operation]));
    this.selectOperation = ({ action = '', body }) =>
      (action === '' ? selectByBody(operations, body) : undefined) ?? byAction.get(action) ?? byAction.get('*');
  }
}

/** Contracts from other toolkits often leave every action empty. Then the body's element tells them apart. */
function selectByBody(
  operations: readonly OperationDescription[],
  [first]: Message['body'],
): OperationDescription | undefined {
  return operations.find(({ request }) => {
    const expected = request.wrapper ?? request.parts[0];
    return request.action === '' && expected && first?.is(expected.name, expected.namespace);
  });
}

/** Changes how the calls of an endpoint or a client are made or served. Given to a host, it applies to every endpoint. */
export interface EndpointBehavior {
  applyClientBehavior?(runtime: ClientRuntime): void;
  applyDispatchBehavior?(runtime: DispatchRuntime): void;
}
