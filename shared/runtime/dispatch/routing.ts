import type { ClientRuntime, DispatchRuntime } from '../calling/runtime.ts';
import { pathKey } from '../channels/addresses.ts';
import type { OperationDescription } from '../contracts/description.ts';
import { ANONYMOUS_ADDRESS } from '../messages/envelope.ts';
import type { FaultException } from '../messages/fault.ts';
import type { Message, MessageVersion } from '../messages/message.ts';
import { actionHeaderFault, actionNotSupported, destinationUnreachable } from '../messages/standard-faults.ts';

/** One endpoint, as the dispatcher sees it. */
export interface DispatchEndpoint {
  readonly address: string;
  readonly runtime: DispatchRuntime;
  /** How its callbacks are made. A client's callback object has none, and takes messages to any address. */
  readonly callbackRuntime: ClientRuntime | undefined;
}

export type Endpoints = readonly [DispatchEndpoint, ...DispatchEndpoint[]];

/** Where a request goes; or, with a refusal, which endpoint turns it away. */
export type Route =
  | { readonly endpoint: DispatchEndpoint; readonly operation: OperationDescription; readonly refusal?: undefined }
  | {
      readonly endpoint: DispatchEndpoint;
      readonly operation?: OperationDescription;
      readonly refusal: FaultException;
    };

/** Picks, among the endpoints that share a listener, the one for a request's To header and action. */
export function route(request: Message, endpoints: Endpoints, version: Pick<MessageVersion, 'addressing'>): Route {
  const { action, to } = request;
  if (version.addressing && action === undefined) {
    const reason = 'The message has no WS-Addressing Action header, which this binding needs.';
    return { endpoint: endpoints[0], refusal: actionHeaderFault('MessageAddressingHeaderRequired', reason) };
  }
  const addressed = endpoints.filter((endpoint) => isAddressedTo(endpoint, to));
  for (const endpoint of addressed) {
    const operation = endpoint.runtime.selectOperation(request);
    if (operation) return { endpoint, operation };
  }
  const [endpoint] = addressed;
  if (endpoint) return { endpoint, refusal: actionNotSupported(unknownAction(action, addressed)) };
  const addresses = new Set(endpoints.map(({ address }) => address));
  return { endpoint: endpoints[0], refusal: destinationUnreachable(to ?? '', [...addresses]) };
}

/** Only the path counts, since a caller may know the machine by another name. */
function isAddressedTo({ address, callbackRuntime }: DispatchEndpoint, to: string | undefined): boolean {
  if (to === undefined || to === address || to === ANONYMOUS_ADDRESS || !callbackRuntime) return true;
  return URL.canParse(to) && pathKey(new URL(to).pathname) === pathKey(new URL(address).pathname);
}

function unknownAction(action: string | undefined, endpoints: readonly DispatchEndpoint[]): string {
  if (!action) return 'The request names no action, so no operation can be chosen. Send a SOAPAction header.';
  const contracts = endpoints.map(({ runtime }) => runtime.contract.name).join(' or ');
  return `${contracts} has no operation with the action '${action}'. Check that both sides agree on the contract's name and namespace, and on the operation's name.`;
}
