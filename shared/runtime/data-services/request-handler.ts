import type { EndpointBehavior } from '../calling/runtime.ts';
import { operation } from '../contracts/operation.ts';
import { serviceContract } from '../contracts/service-contract.ts';
import type { OperationContext } from '../dispatch/operation-context.ts';
import { describeValue, InvalidOperationException } from '../errors.ts';
import type { ServiceBehavior } from '../hosting/service-host-base.ts';
import type { FaultException } from '../messages/fault.ts';
import type { Message } from '../messages/message.ts';
import { webMessage } from '../web/web-message.ts';
import { NS } from '../xml/namespaces.ts';
import type { DataServiceClass } from './data-service.ts';
import { DataServiceException } from './error.ts';
import { errorResponse } from './formats/errors.ts';
import type { RequestProcessor } from './processor.ts';

// As in WCF, a data service is an ordinary service with one operation, which takes every request. So it has a host's
// life cycle, config files, security and behaviors with no code of its own for them.

export const IRequestHandler = serviceContract(
  'IRequestHandler',
  { ProcessRequestForMessage: operation({}) },
  { configurationName: 'System.Data.Services.IRequestHandler' },
);

/** The instance that implements that contract, under the data service's name. */
export function requestHandlerFor(service: DataServiceClass, processor: () => RequestProcessor): object {
  if (typeof service !== 'function' || !service.prototype) {
    throw new InvalidOperationException(`A data service's host needs its class, but got ${describeValue(service)}.`);
  }
  class RequestHandler {
    static contracts = [IRequestHandler];
    static behavior = { ...Reflect.get(service, 'behavior'), instanceContextMode: 'single' };

    ProcessRequestForMessage(_args: unknown, { request }: OperationContext): Message {
      return webMessage(processor().process(request));
    }
  }
  Object.defineProperty(RequestHandler, 'name', { value: service.name });
  return new RequestHandler();
}

const wholeRequests: EndpointBehavior = {
  applyDispatchBehavior(runtime) {
    const [handle] = runtime.contract.operations;
    runtime.selectOperation = (message) => {
      message.action = handle?.request.action;
      return handle;
    };
    runtime.formatter = {
      readRequest: () => ({}),
      writeReply: (_operation, result) => result as Message,
      writeFault: (_operation, fault, { request }) =>
        webMessage(errorResponse(new DataServiceException(statusOf(fault), fault.reason), request)),
    };
  },
};

function statusOf({ code }: FaultException): number {
  if (code.has('FailedAuthentication')) return 403;
  return code.has('EndpointUnavailable', NS.addressing) ? 503 : 500;
}

/** Makes each endpoint pass its requests to that operation whole. */
export const dataServiceEndpoints: ServiceBehavior = {
  apply({ endpoints }) {
    for (const { address, binding, behaviors, contract } of endpoints) {
      if (contract !== IRequestHandler) continue;
      if (binding.name !== 'webHttpBinding') {
        throw new InvalidOperationException(
          `The data service's endpoint at ${address} has ${binding.name}, but OData is plain HTTP. Use webHttpBinding.`,
        );
      }
      behaviors.push(wholeRequests);
    }
  },
};
