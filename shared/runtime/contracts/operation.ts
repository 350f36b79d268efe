import type { KnownTypes } from './data-contract.ts';
import type { DataType, Expand, Infer, Typed } from './data-type.ts';
import type { InferShape, Member, Shape } from './members.ts';
import type { MessageContract, UntypedMessage } from './message-contract.ts';

/** A fault with a name or an action of its own. A bare type gets WCF's defaults for both. */
export interface FaultContract {
  detail: DataType;
  /** As in WCF, this names the detail's element too, and moves it into `namespace`. */
  name?: string;
  /** For a fault with a name; by default the service contract's. */
  namespace?: string;
  action?: string;
}

/** A setting that a binding or a behavior looks for on an operation, such as the URI template of `webGet`. */
export interface OperationBehavior {
  readonly name: string;
}

export interface OperationOptions {
  /** The name on the wire, when it differs from the method's. */
  name?: string;
  /** The request's action. `'*'` takes every message that no other operation does. */
  action?: string;
  replyAction?: string;
  /** The caller gets no reply, and does not wait for the operation to run. */
  isOneWay?: boolean;
  /** Whether a session may start with this operation. */
  isInitiating?: boolean;
  /** Whether the session ends after this operation. */
  isTerminating?: boolean;
  /** The faults that callers should expect, each by the type of its detail. */
  faults?: readonly (DataType | FaultContract)[];
  knownTypes?: KnownTypes;
  behaviors?: readonly OperationBehavior[];
}

export interface ParameterStyle<Params = Shape, Returns = DataType | Member, Out = Shape> extends OperationOptions {
  params?: Params;
  returns?: Returns;
  /** Further results, as C#'s `out`. A name that is also in `params` is a `ref`. The return value becomes `result`. */
  out?: Out;
}

type WholeMessage = MessageContract | UntypedMessage;

export interface MessageStyle<Request = WholeMessage, Reply = WholeMessage> extends OperationOptions {
  request?: Request;
  reply?: Reply;
}

export interface Operation<A = unknown, R = unknown> extends Typed<{ args: A; result: R }> {
  readonly kind: 'operation';
  readonly options: ParameterStyle & MessageStyle;
}

type NoMembers = Record<never, never>;
// biome-ignore lint/suspicious/noConfusingVoidType: this is the return type of a method
type Returned<R> = [R] extends [undefined] ? void : Infer<R>;
type Outcome<R, Out> = [Out] extends [undefined]
  ? Returned<R>
  : Expand<([R] extends [undefined] ? NoMembers : { result: Infer<R> }) & InferShape<Out>>;

/** Describes one thing that a service can be asked to do, as `[OperationContract]` does in C#. */
export function operation<
  Params extends Shape = NoMembers,
  Returns extends DataType | Member | undefined = undefined,
  Out extends Shape | undefined = undefined,
  Request extends WholeMessage | undefined = undefined,
  Reply extends WholeMessage | undefined = undefined,
>(
  options: ParameterStyle<Params, Returns, Out> & MessageStyle<Request, Reply> = {},
): NoInfer<
  Operation<
    [Request] extends [undefined] ? InferShape<Params> : Infer<Request>,
    [Reply] extends [undefined] ? Outcome<Returns, Out> : Infer<Reply>
  >
> {
  return { kind: 'operation', options };
}
