import type { ServiceContract } from '../../runtime/contracts/service-contract.ts';
import { describeName } from '../../runtime/xml/element.ts';
import { type BindingChoice, chooseBinding, createBinding, type Demands } from './bindings.ts';
import { nameOf } from './children.ts';
import { type Definition, type Definitions, referenceIn, Unsupported, within } from './definitions.ts';
import { takeName } from './fields.ts';
import { assertionsOn } from './policy.ts';
import { SOAP_VERSIONS, soapChildren } from './soap.ts';
import { refusalIn, type Warnings } from './warnings.ts';

interface Port {
  readonly name: string;
  readonly address: string;
  readonly contract: ServiceContract;
}

export type UsableEndpoint = Port & {
  readonly binding: BindingChoice;
  readonly demands: Demands;
  readonly refusal?: undefined;
};

/** A port of the service: with its binding, or with the reason why it must not be called. */
export type ImportedEndpoint = UsableEndpoint | (Port & { readonly binding?: undefined; readonly refusal: string });

export const isUsable = (endpoint: ImportedEndpoint): endpoint is UsableEndpoint => endpoint.binding !== undefined;

/** Every SOAP port whose contract was imported. */
export function importEndpoints(
  definitions: Definitions,
  contracts: readonly ServiceContract[],
  warnings: Warnings,
): ImportedEndpoint[] {
  const taken = new Set<string>();
  const byName = new Map(contracts.map((contract) => [describeName(contract), contract]));
  const ports = definitions.all('service').flatMap((service) => within(service, 'port'));
  return ports.flatMap((port) => {
    const name = takeName(nameOf(port.element), taken);
    const endpoint = warnings.attempt(`The endpoint ${name}`, () => importPort(name, port, definitions, byName));
    if (endpoint?.refusal) warnings.add(`The endpoint ${name} cannot be called: ${endpoint.refusal}.`);
    return endpoint ?? [];
  });
}

function importPort(
  name: string,
  port: Definition,
  definitions: Definitions,
  contracts: ReadonlyMap<string, ServiceContract>,
): ImportedEndpoint | undefined {
  const bound = definitions.get('binding', referenceIn(port, 'binding'));
  const [extension] = soapChildren(bound.element, 'binding');
  const soap = SOAP_VERSIONS.get(extension?.namespace ?? '');
  if (!soap) throw new Unsupported('it does not use SOAP');
  const portType = referenceIn(bound, 'type');
  const contract = portType && contracts.get(describeName(portType));
  if (!contract) return undefined;

  // WCF publishes a WebSocket's address with ws://, and calls it with http://.
  const location = soapChildren(port.element, 'address')[0]?.attribute('location') ?? '';
  const address = location.trim().replace(/^ws(?=s?:)/i, 'http');
  try {
    const transport = extension?.attribute('transport')?.trim().replace(/\/$/, '') ?? '';
    const assertions = assertionsOn([bound.element, port.element], definitions);
    const demands = { soap, transport, address, assertions };
    const binding = chooseBinding(demands);
    createBinding(binding);
    return { name, address, contract, binding, demands };
  } catch (error) {
    return { name, address, contract, refusal: refusalIn(error) };
  }
}
