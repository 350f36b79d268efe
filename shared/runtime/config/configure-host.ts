import type { Binding } from '../bindings/binding.ts';
import { stackFor } from '../bindings/requirements.ts';
import type { Timeout } from '../bindings/settings.ts';
import type { ServiceContract } from '../contracts/service-contract.ts';
import { asError } from '../errors.ts';
import type { ConfiguredHost } from '../hosting/host-configuration.ts';
import type { ServiceDescription } from '../hosting/service-description.ts';
import type { HostOptions, ServiceHostBase } from '../hosting/service-host-base.ts';
import { IMetadataExchange } from '../metadata/mex.ts';
import { suggest } from '../suggestions.ts';
import type { EndpointPlan } from './endpoints.ts';
import { matching, shortName } from './names.ts';
import { ConfigNode } from './node.ts';
import { failure, type Place, Problems } from './problems.ts';
import type { Reading } from './reading.ts';
import { itemsAt } from './sections.ts';
import { defaultEndpoints, readService, relativeInSite, type ServicePlan, type Surroundings } from './services.ts';
import { warnOfUnused } from './slips.ts';

/** `settle` throws the problems met so far if they are grave, and otherwise passes on the warnings. */
export function configureHost(
  reading: Reading,
  service: ServiceDescription,
  options: HostOptions,
  around: Surroundings,
  settle: () => void,
): ConfiguredHost {
  const { model, problems } = reading;
  const named = [...itemsAt(model, ['services'])];
  const [match, second] = matching(named, ([name]) => [name, { ...service, name: service.className }]);
  if (match && second) {
    const fix = 'Give the class its full name in static behavior = { configurationName }.';
    problems.error(second[1], `Both '${match[0]}' and '${second[0]}' match the class ${service.className}. ${fix}`);
  }
  const plan = readService(reading, match?.[1] ?? new ConfigNode('service', model), around);
  const add = (host: ServiceHostBase, endpoint: EndpointPlan, contract: ServiceContract | undefined): void => {
    if (contract) addEndpoint(host, endpoint, contract, around.isSite, problems);
  };
  warnOfUnused(reading);
  problems.throwIfBlocked();
  const timeouts = plan.node.first('host', 'timeouts')?.settings as Record<string, Timeout> | undefined;
  const behaviors = [...plan.behaviors.map((create) => create()), ...(options.behaviors ?? [])];
  return {
    options: { ...timeouts, ...options, baseAddresses: plan.baseAddresses, behaviors },
    addEndpoints(host) {
      for (const endpoint of plan.endpoints.filter(({ binding }) => binding.create)) {
        add(host, endpoint, contractFor(endpoint, service, problems));
      }
      refuseIfNoneIsSupported(host, plan, problems);
      settle();
    },
    addDefaultEndpoints(host, kind) {
      if (!match) reportUnmatched(reading, named, service, plan.baseAddresses.length > 0);
      const endpoints = defaultEndpoints(reading, plan, kind);
      problems.throwIfBlocked();
      for (const endpoint of endpoints) {
        for (const contract of service.contracts) add(host, endpoint, contract);
      }
      settle();
    },
  };
}

/** Default endpoints must not stand in for those that the file asks for. */
function refuseIfNoneIsSupported(host: ServiceHostBase, plan: ServicePlan, problems: Problems): void {
  const names = new Set(plan.endpoints.flatMap(({ binding }) => (binding.create ? [] : binding.name)));
  if (names.size === 0 || host.endpoints.some(({ contract }) => contract !== IMetadataExchange)) return;
  problems.refuse(
    plan.node,
    `${[...names].join(', ')} is not supported here, which leaves ${host.description.className} without an endpoint. Use another binding.`,
  );
}

/** WCF ignores a `<service>` with the wrong name in silence. */
function reportUnmatched(
  reading: Reading,
  named: [string, ConfigNode][],
  service: ServiceDescription,
  canRun: boolean,
): void {
  const { model, problems } = reading;
  const { className, contracts } = service;
  const offers = (node: ConfigNode): boolean =>
    node.all('endpoint').some((endpoint) => matching(contracts, (own) => [endpoint.text('contract'), own]).length > 0);
  const likely = named.find(([, node]) => offers(node)) ?? (canRun ? undefined : named[0]);
  if (likely) {
    // Default endpoints in place of secured ones would be a way in that the author never meant.
    const isSecured = readService({ ...reading, problems: new Problems() }, likely[1], NOWHERE).endpoints.some(
      ({ binding }) => binding.security !== 'None',
    );
    problems[canRun && !isSecured ? 'warn' : 'error'](
      likely[1].at('name'),
      `<service name="${likely[0]}"> does not match the class ${className}, so its endpoints are ignored. Make the name end in ${className}.`,
    );
  } else if (!canRun) {
    problems.error(
      model,
      `The file has no <service name="${className}">, and the host has no base address. Add one of the two.`,
    );
  }
}

const NOWHERE: Surroundings = { baseAddresses: [], isSite: true, isHosting: false };

function contractFor(
  { node, contract }: EndpointPlan,
  service: ServiceDescription,
  problems: Problems,
): ServiceContract | undefined {
  const withBases = (own: ServiceContract): ServiceContract[] => [own, ...own.bases.flatMap(withBases)];
  const own = [...new Set(service.contracts.flatMap(withBases))];
  const [found] = matching([...own, IMetadataExchange], (candidate) => [contract, candidate]);
  if (found) return found;
  const fix = suggest(
    shortName(contract),
    own.map(({ configurationName }) => configurationName),
    `List it in the class: static contracts = [${shortName(contract)}].`,
  );
  problems.error(node.at('contract'), `'${contract}' is not among the contracts of ${service.className}. ${fix}`);
  return undefined;
}

function addEndpoint(
  host: ServiceHostBase,
  plan: EndpointPlan,
  contract: ServiceContract,
  isSite: boolean,
  problems: Problems,
): void {
  const { node } = plan;
  const binding = bindingFor(plan, contract);
  if (!binding) return;
  const written = node.attributes.has('listenUri') ? node.text('listenUri') : undefined;
  const address = isSite && written === undefined ? withinSite(plan.address, host, node) : plan.address;
  const listenUri = isSite && written ? withinSite(written, host, node) : written;
  const options = {
    name: node.text('name') || undefined,
    listenUri,
    behaviors: plan.behaviors.map((create) => create()),
  };
  atLine(node, () => host.addEndpoint(contract, binding, address, options));
  if (
    host.description.asksForSessions &&
    contract !== IMetadataExchange &&
    !binding.stack(contract).traits.hasSession
  ) {
    problems.warn(
      node,
      `${host.description.className} asks for an instance for each session, but this ${binding.name} has no sessions, so its state starts afresh on every call. ${SESSION_FIX}`,
    );
  }
}

const SESSION_FIX = 'Use netTcpBinding, or wsHttpBinding with <reliableSession enabled="true"/> in its <binding>.';

/** The endpoint's binding, once it is known to suit the contract. Undefined if it is not supported. */
export function bindingFor(
  { node, binding: { create } }: EndpointPlan,
  contract: ServiceContract,
): Binding | undefined {
  return atLine(node, () => {
    const binding = create?.();
    if (binding) stackFor(contract, binding);
    return binding;
  });
}

/** An endpoint's address below its `.svc` file. One that is elsewhere is refused. */
function withinSite(address: string, { baseAddresses: [base = ''] }: ServiceHostBase, place: Place): string {
  const relative = relativeInSite(address, base);
  if (relative !== undefined) return relative;
  throw failure(
    place,
    `In a site, an endpoint is at or below ${base}, and ${address} is not. Make the address relative.`,
  );
}

/** Gives the line to an error from the runtime, and words its advice for a config file. */
function atLine<T>(place: Place, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw failure(place, asError(error).message.replace(/Use netTcpBinding, or wsHttpBinding\(.*/, SESSION_FIX));
  }
}
