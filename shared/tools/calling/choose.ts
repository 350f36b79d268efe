import type { OperationDescription } from '../../runtime/contracts/description.ts';
import { chooseBinding } from '../import/bindings.ts';
import { type ImportedEndpoint, isUsable, type UsableEndpoint } from '../import/endpoints.ts';
import { asksForPassword } from '../import/security.ts';
import type { ImportedService } from '../import/service.ts';
import { ToolError } from '../tool-error.ts';
import { alternatives } from './names.ts';

export interface Target {
  readonly endpoint: UsableEndpoint;
  readonly operation: OperationDescription;
}

/** The endpoints of that name, or with that binding; without a name, all. */
export function endpointsNamed({ endpoints }: ImportedService, name: string | undefined): readonly ImportedEndpoint[] {
  if (name === undefined) return endpoints;
  const exact = endpoints.filter((endpoint) => endpoint.name === name);
  const found = exact.length > 0 ? exact : endpoints.filter(({ binding }) => binding?.name === name);
  if (found.length > 0) return found;
  const names = endpoints.map((endpoint) => endpoint.name);
  throw new ToolError(`The service has no endpoint called "${name}".`, alternatives(name, names));
}

/**
 * The first endpoint that has the operation and can be called, at `address` if there is one there. One that asks
 * for a password comes first if there is a `user`, and otherwise last.
 * @throws ToolError, before anything is sent, if there is none.
 */
export function chooseTarget(
  service: ImportedService,
  operationName: string,
  { endpoint: endpointName, address, user }: { endpoint?: string; address?: string; user?: string } = {},
): Target {
  const endpoints = endpointsNamed(service, endpointName);
  if (endpoints.length === 0) {
    const advice = service.warnings.join('\n') || 'Give the WSDL that has the wsdl:service element.';
    throw new ToolError('The metadata has no endpoint to call.', advice);
  }
  const offers = endpoints.flatMap((endpoint) =>
    endpoint.contract.operations
      .filter(({ key, name }) => key === operationName || name === operationName)
      .map((operation) => ({ endpoint, operation })),
  );
  const ranked = offers.toSorted(
    (a, b) =>
      suitability(b.endpoint, address) - suitability(a.endpoint, address) ||
      loginRank(b.endpoint, user) - loginRank(a.endpoint, user),
  );
  const [best] = ranked;
  if (!best) throw unknownOperation(service, endpoints, operationName);
  const { endpoint, operation } = best;
  if (isUsable(endpoint)) return { endpoint: boundFor(endpoint, address), operation };
  throw new ToolError(
    `The endpoint ${endpoint.name} cannot be called: ${endpoint.refusal}.`,
    'Nothing was sent. The service needs another endpoint for this tool, such as a plain basicHttpBinding.',
  );
}

/** The address that the user gives decides between http and https, unless a policy or a password has a say in it. */
function boundFor(endpoint: UsableEndpoint, address: string | undefined): UsableEndpoint {
  if (address === undefined || asksForPassword(endpoint.binding.security)) return endpoint;
  return { ...endpoint, binding: chooseBinding({ ...endpoint.demands, address: address.trim() }) };
}

/** An endpoint at the very address wins even if it is refused, so that a secured one is never called unsecured. */
function suitability(endpoint: ImportedEndpoint, address = ''): number {
  const pathOf = (url: string): string =>
    url
      .replace(/\/\/[^/]*/, '')
      .replace(/\/$/, '')
      .toLowerCase();
  const sameScheme = endpoint.address.split(':')[0] === address.split(':')[0];
  const samePath = address !== '' && pathOf(endpoint.address) === pathOf(address);
  return (samePath ? 4 : 0) + (isUsable(endpoint) ? 2 : 0) + (sameScheme ? 1 : 0);
}

function loginRank({ binding }: ImportedEndpoint, user: string | undefined): number {
  if (!asksForPassword(binding?.security)) return 0;
  if (user === undefined) return -1;
  return binding?.security?.mode === 'transportCredentialOnly' ? 1 : 2;
}

function unknownOperation(service: ImportedService, endpoints: readonly ImportedEndpoint[], name: string): ToolError {
  const warning = service.warnings.find((text) => text.startsWith('The operation') && text.includes(`.${name} is`));
  if (warning) return new ToolError(warning, 'Nothing was sent.');
  const keys = new Set(endpoints.flatMap(({ contract }) => contract.operations.map(({ key }) => key)));
  return new ToolError(`The service has no operation called "${name}".`, alternatives(name, [...keys]));
}
