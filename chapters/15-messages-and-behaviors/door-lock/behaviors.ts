import {
  errorHandler,
  FaultCode,
  FaultException,
  messageLogging,
  parameterInspector,
} from 'wcf-workshop';

export const noBlanks = parameterInspector({
  beforeCall(operation, args) {
    for (const [name, value] of Object.entries(Object(args))) {
      if (value !== '') continue;
      throw new FaultException(`${operation} needs a ${name}.`);
    }
  },
});

export const apologise = errorHandler({
  provideFault(error) {
    if (error instanceof FaultException) return undefined;
    return new FaultException('The lock is out of order.', {
      code: FaultCode.receiver(),
    });
  },
});

export const logRequests = messageLogging({
  mask: ['pin'],
  log({ kind, text }) {
    if (kind === 'request')
      console.log(`log: ${text.match(/<door.*pin>/)?.[0] ?? text}`);
  },
});
