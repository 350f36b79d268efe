import {
  basicHttpBinding,
  callCounters,
  errorHandler,
  FaultException,
  messageLogging,
  ServiceHost,
} from 'wcf-workshop';
import { IPensions } from './contract.ts';
import { Pensions } from './service.ts';

export const log: string[] = [];
export const counters = callCounters();

const logging = messageLogging({
  mask: ['TaxNumber'],
  log: ({ text }) => log.push(text),
});

const callersMistakes = errorHandler({
  provideFault(error) {
    if (!(error instanceof RangeError)) return undefined;
    return new FaultException(error.message);
  },
});

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Pensions, {
    baseAddresses: ['http://localhost:8400/Pensions'],
    behaviors: [logging, counters, callersMistakes],
  });
  host.addEndpoint(IPensions, basicHttpBinding(), '');
  await host.open();
  return host;
}
