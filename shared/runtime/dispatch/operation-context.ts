import type { ContractProxy } from '../calling/proxy.ts';
import type { Identity } from '../channels/credentials.ts';
import type { Args, OperationName, Result, ServiceContract } from '../contracts/service-contract.ts';
import type { Message, MessageHeader, MessageProperties } from '../messages/message.ts';

/** What an operation can know about the call that it is serving. It is every method's second argument. */
export interface OperationContext {
  /** The same for every call of one session; null on a binding without sessions. */
  readonly sessionId: string | null;
  /** The address of the endpoint that was called. */
  readonly address: string;
  /** Who is calling; null on an endpoint that does not ask. */
  readonly identity: Identity | null;
  readonly request: Message;
  /** Headers and properties to put on the reply. */
  readonly outgoingHeaders: MessageHeader[];
  readonly outgoingProperties: MessageProperties;
  /** Aborts when nobody waits for the result any more: the caller is gone, or the host was aborted. */
  readonly signal: AbortSignal;
  /** Resolves when the caller's session has ended, for whatever reason. */
  readonly sessionEnded: Promise<void>;
  /** The way to call this client back. It is the same object throughout a session, and may be kept. */
  getCallbackChannel<C extends ServiceContract>(callbackContract: C): ContractProxy<C>;
}

/** The methods that a class needs to serve a contract: `class Calculator implements Service<typeof ICalculator>`. */
export type Service<C extends ServiceContract> = {
  [K in OperationName<C>]: (args: Args<C, K>, context: OperationContext) => Result<C, K> | Promise<Result<C, K>>;
};
