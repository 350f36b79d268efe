import type { ContractDescription, OperationDescription } from '../contracts/description.ts';
import { type ClientFormatter, type ServiceFormatter, soapFormatter } from '../formatting/formatter.ts';
import type { FaultException } from '../messages/fault.ts';
import type { Message } from '../messages/message.ts';

// The places where a behavior can step into the road of a call.

/** What the steps of one call share. An inspector keeps in `state` what it needs again on the way back. */
export interface CallInfo {
  /** Undefined only on a service, for a request that matches no operation. */
  readonly operation: OperationDescription | undefined;
  readonly request: Message | undefined;
  readonly state: Record<string | symbol, unknown>;
}

type Step = void | Promise<void>;

/** Sees, and may change, each message on the calling side. */
export interface ClientMessageInspector {
  beforeSendRequest?(request: Message, call: CallInfo): Step;
  afterReceiveReply?(reply: Message, call: CallInfo): Step;
}

/** Sees, and may change, each message on the serving side. Throwing a fault refuses the request. */
export interface DispatchMessageInspector {
  afterReceiveRequest?(request: Message, call: CallInfo): Step;
  /** `reply` is null for a one-way operation. */
  beforeSendReply?(reply: Message | null, call: CallInfo): Step;
}

/** Sees each call's arguments and result as values, on either side. Throwing stops the call. */
export interface ParameterInspector {
  beforeCall?(operationName: string, args: unknown, call: CallInfo): Step;
  afterCall?(operationName: string, result: unknown, call: CallInfo): Step;
}

/** Sees every error of a service's calls. */
export interface ErrorHandler {
  /** May choose the fault that the caller gets. */
  provideFault?(error: Error, call: CallInfo): FaultException | undefined;
  /** Runs after the reply. Returning true keeps the session that an unhandled error would otherwise end. */
  handleError?(error: Error, call: CallInfo): unknown;
}

/** How one side makes calls. */
export class ClientRuntime {
  readonly contract: ContractDescription;
  readonly messageInspectors: ClientMessageInspector[] = [];
  readonly parameterInspectors: ParameterInspector[] = [];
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

/** Changes how one endpoint's calls are made or served, without changing what travels between the two sides. */
export interface EndpointBehavior {
  applyClientBehavior?(runtime: ClientRuntime): void;
  applyDispatchBehavior?(runtime: DispatchRuntime): void;
}
