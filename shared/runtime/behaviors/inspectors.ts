import type {
  CallObserver,
  ClientMessageInspector,
  ClientRuntime,
  DispatchMessageInspector,
  DispatchRuntime,
  EndpointBehavior,
  ErrorHandler,
  ParameterInspector,
} from '../calling/runtime.ts';
import { ArgumentException } from '../errors.ts';

// Each of these goes in the `behaviors` of a host, an endpoint or a client.

export type MessageInspector = ClientMessageInspector & DispatchMessageInspector;

/** A behavior that shows each message to the inspector, which may change or refuse it. */
export function messageInspector(inspector: MessageInspector): EndpointBehavior {
  const hooks = ['beforeSendRequest', 'afterReceiveReply', 'afterReceiveRequest', 'beforeSendReply'];
  expectHook(inspector, hooks, 'messageInspector');
  return onBothSides(({ messageInspectors }) => messageInspectors.push(inspector));
}

/** A behavior that shows each call's arguments and result to the inspector, which may refuse them. */
export function parameterInspector(inspector: ParameterInspector): EndpointBehavior {
  expectHook(inspector, ['beforeCall', 'afterCall'], 'parameterInspector');
  return onBothSides(({ parameterInspectors }) => parameterInspectors.push(inspector));
}

/** A behavior that shows each call's error to the handler, which may choose what the caller gets. */
export function errorHandler(handler: ErrorHandler): EndpointBehavior {
  expectHook(handler, ['provideFault', 'provideError', 'handleError'], 'errorHandler');
  return onBothSides(({ errorHandlers }) => errorHandlers.push(handler));
}

/** A behavior that tells the observer of each call's steps. */
export function callObserver(observer: CallObserver): EndpointBehavior {
  expectHook(observer, ['started', 'sent', 'received', 'ended'], 'callObserver');
  return onBothSides(({ observers }) => observers.push(observer));
}

/** With `false`, a header marked mustUnderstand passes unread. It is for a router, which is not the last receiver. */
export function validateMustUnderstand(isOn: boolean): EndpointBehavior {
  return onBothSides((runtime) => {
    runtime.validateMustUnderstand = isOn;
  });
}

function onBothSides(change: (runtime: ClientRuntime | DispatchRuntime) => unknown): EndpointBehavior {
  return { applyClientBehavior: change, applyDispatchBehavior: change };
}

/** Every hook is optional, so a misspelt one would otherwise do nothing, in silence. */
function expectHook(holder: object, hooks: readonly string[], owner: string): void {
  if (hooks.some((hook) => typeof Reflect.get(Object(holder), hook) === 'function')) return;
  throw new ArgumentException(`${owner} needs an object with at least one of the methods ${hooks.join(', ')}.`);
}
