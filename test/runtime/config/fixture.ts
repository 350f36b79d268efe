import { onTestFinished } from 'vitest';
import {
  type ConfigOptions,
  int,
  operation,
  parseConfig,
  ServiceHost,
  type ServiceHostOptions,
  serviceContract,
  string,
} from '../../../shared/runtime/index.ts';

export const IEcho = serviceContract('IEcho', {
  Echo: operation({ params: { text: string }, returns: string }),
  Fail: operation({ returns: int }),
});

export class Echo {
  static contracts = [IEcho];
  Echo({ text }: { text: string }) {
    return text;
  }
  Fail(): number {
    throw new Error('the inside story');
  }
}

/** A whole file, in which the first line of `model` is line 1. */
export const file = (model: string) =>
  `<configuration><system.serviceModel>${model}</system.serviceModel></configuration>`;

export const configOf = (model: string, options: ConfigOptions = {}) =>
  parseConfig(file(model), { onWarning() {}, ...options });

export const bases = (...addresses: string[]) =>
  `<host><baseAddresses>${addresses.map((address) => `<add baseAddress="${address}"/>`).join('')}</baseAddresses></host>`;

export const service = (inside: string, attributes = 'name="Samples.Echo"') =>
  `<services><service ${attributes}>${inside}</service></services>`;

export const endpoint = (attributes = '', binding = 'basicHttpBinding', contract = 'Samples.IEcho') =>
  `<endpoint binding="${binding}" contract="${contract}" ${attributes}/>`;

export const binding = (kind: string, attributes: string, inside = '') =>
  `<bindings><${kind}><binding ${attributes}>${inside}</binding></${kind}></bindings>`;

export const behavior = (inside: string, attributes = '') =>
  `<behaviors><serviceBehaviors><behavior ${attributes}>${inside}</behavior></serviceBehaviors></behaviors>`;

export const HTTP = bases('http://localhost:0/Echo');

export async function open(model: string, options: ServiceHostOptions = {}, type: object = Echo) {
  const host = new ServiceHost(type, { config: configOf(model), ...options });
  onTestFinished(() => host.abort());
  await host.open();
  return host;
}
