import { isAbsoluteAddress } from '../channels/addresses.ts';
import type { ConfiguredClient } from '../client/client-configuration.ts';
import type { ServiceContract } from '../contracts/service-contract.ts';
import { suggest } from '../suggestions.ts';
import { bindingFor } from './configure-host.ts';
import { clientNodes, contractOf, notAnAddress, readClient } from './endpoints.ts';
import { matching } from './names.ts';
import type { ConfigNode } from './node.ts';
import { failure } from './problems.ts';
import type { Reading } from './reading.ts';
import { warnOfUnused } from './slips.ts';

/** The client endpoint with this contract: the named one, or else the only one. `address` replaces the file's. */
export function configureClient(
  reading: Reading,
  contract: ServiceContract,
  name?: string,
  address?: string,
): ConfiguredClient {
  const plan = readClient(reading, chooseEndpoint(reading.model, contract, name));
  warnOfUnused(reading);
  reading.problems.throwIfBlocked();
  const binding = bindingFor(plan, contract);
  if (!binding) {
    throw failure(plan.node, `${plan.binding.name} is valid WCF, but is not supported here. Use another binding.`);
  }
  if (address === undefined && !isAbsoluteAddress(plan.address)) {
    throw failure(plan.node.at('address'), notAnAddress(plan.address));
  }
  return {
    binding,
    address: address ?? plan.address,
    via: plan.via,
    behaviors: plan.behaviors.map((create) => create()),
  };
}

function chooseEndpoint(model: ConfigNode, contract: ServiceContract, name: string | undefined): ConfigNode {
  const all = clientNodes(model);
  const candidates = matching(all, (node) => [contractOf(node), contract]);
  const [first] = candidates;
  if (!first) {
    const others = all.map((node) => `'${contractOf(node)}' (line ${node.line})`).join(', ');
    throw failure(
      all[0] ?? model,
      `<client> has no endpoint for the contract ${contract.name}${others && `, only for ${others}`}. Add an <endpoint> with contract="${contract.configurationName}", or mend the name.`,
    );
  }
  const names = candidates.map((node) => node.text('name'));
  const [chosen, second] = name === undefined ? candidates : candidates.filter((node) => node.text('name') === name);
  if (!chosen) {
    const fix = suggest(name ?? '', names, 'Leave the name out. To give an address, use the option address.');
    throw failure(first, `No endpoint for ${contract.name} is named '${name}'. ${fix}`);
  }
  if (!second) return chosen;
  const list = candidates.map((node) => `'${node.text('name')}' (line ${node.line})`).join(', ');
  throw failure(
    second,
    `<client> has ${candidates.length} endpoints for the contract ${contract.name}: ${list}. Pass the name of one, as in createChannel(${contract.name}, config, '${names.find(Boolean) ?? 'name'}'), or remove the others.`,
  );
}
