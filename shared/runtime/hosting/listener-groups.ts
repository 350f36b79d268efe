import type { Binding } from '../bindings/binding.ts';
import { stackFor } from '../bindings/requirements.ts';
import { pathKey } from '../channels/addresses.ts';
import type { ChannelStack } from '../channels/channel.ts';
import { InvalidOperationException } from '../errors.ts';
import type { ServiceEndpoint } from './endpoint.ts';

/** Endpoints that listen at one address, and so share a listener. Their To headers and actions tell them apart. */
export interface ListenerGroup {
  readonly binding: Binding;
  readonly stack: ChannelStack;
  readonly endpoints: [ServiceEndpoint, ...ServiceEndpoint[]];
}

/** Groups a host's endpoints by where they listen, and refuses any that cannot work, alone or together. */
export function groupByListener(endpoints: readonly ServiceEndpoint[]): ListenerGroup[] {
  const groups = new Map<string, ListenerGroup>();
  for (const endpoint of endpoints) {
    const { contract, binding } = endpoint;
    const stack = stackFor(contract, binding);
    const key = `${stack.traits.transport} ${addressKey(endpoint.listenUri)}`;
    const group = groups.get(key);
    if (group) {
      checkCanShare(group, endpoint, stack);
      group.endpoints.push(endpoint);
    } else {
      groups.set(key, { binding, stack, endpoints: [endpoint] });
    }
  }
  return [...groups.values()];
}

function checkCanShare(group: ListenerGroup, endpoint: ServiceEndpoint, stack: ChannelStack): void {
  const settings = (binding: Binding, { traits }: ChannelStack): string => JSON.stringify([binding, traits]);
  const isOwnService = endpoint.implementation !== group.endpoints[0].implementation;
  if (isOwnService || settings(group.binding, group.stack) !== settings(endpoint.binding, stack)) {
    throw new InvalidOperationException(
      `Two endpoints with different bindings (${group.binding.name}, ${endpoint.binding.name}) listen at ${endpoint.listenUri}. Give one of them another address.`,
    );
  }
  const actions = group.endpoints
    .filter(({ address }) => addressKey(address) === addressKey(endpoint.address))
    .flatMap(({ contract }) => contract.operations.map(({ request }) => request.action));
  const doubled = endpoint.contract.operations.find(({ request }) => actions.includes(request.action));
  if (doubled) {
    throw new InvalidOperationException(
      `Two endpoints at ${endpoint.address} both offer ${doubled.name}. Remove one, or give it another address.`,
    );
  }
}

function addressKey(address: string): string {
  const { protocol, host, pathname } = new URL(address);
  return `${protocol}//${host.toLowerCase()}${pathKey(pathname)}`;
}
