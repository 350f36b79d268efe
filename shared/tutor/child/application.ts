import type { ServiceHost } from '../../runtime/index.ts';
import type { Listening } from './protocol.ts';

/** A service host, or another kind of host that has endpoints, such as a data service's. */
type Host = Pick<ServiceHost, 'endpoints' | 'metadataAddress' | 'close'>;

/** What a host.ts has started. */
export interface Application {
  readonly hosts: readonly Host[];
  readonly page?: string;
  close(): unknown;
}

const isHost = (value: unknown): value is Host => typeof value === 'object' && value !== null && 'endpoints' in value;

/** Reads what `startHost()` returned: a host, an array of them, or an application. */
export function asApplication(started: unknown): Application {
  const hosts: unknown[] = [started].flat();
  if (hosts.every(isHost)) return { hosts, close: () => Promise.all(hosts.map((host) => host.close())) };
  if (typeof started === 'object' && started && 'hosts' in started && 'close' in started) return started as Application;
  throw new TypeError(
    'startHost() must return the host that it opened, so that it can be closed. Is a return missing?',
  );
}

export function describeListening({ hosts, page }: Application): Listening {
  const endpoints = hosts.flatMap((host) => host.endpoints);
  const wsdl = hosts.map((host) => host.metadataAddress).find(Boolean) ?? null;
  return {
    endpoints: endpoints.map(({ address, binding, contract }) => ({
      address,
      binding: binding.name,
      contract: contract.name,
    })),
    wsdl,
    page: page ?? wsdl?.replace(/\?.*/, '') ?? null,
  };
}
