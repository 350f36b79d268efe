import { schemeOf } from '../channels/addresses.ts';
import type { ChannelStack, StackTraits } from '../channels/channel.ts';
import type { ContractDescription } from '../contracts/description.ts';
import { ArgumentException, describeValue, InvalidOperationException } from '../errors.ts';
import type { Binding } from './binding.ts';

/** The binding's stack for a contract, after checking that the two can work together. */
export function stackFor(contract: ContractDescription, binding: Binding): ChannelStack {
  // Types given as functions are worked out now, so that a bad one is refused before any call.
  for (const { knownTypes } of [...contract.operations, ...contract.callbacks]) void knownTypes.types;
  const stack = binding.stack(contract);
  const problem = mismatch(contract, stack.traits, binding.name);
  if (problem) throw new InvalidOperationException(`The contract ${contract.name} ${problem}`);
  return stack;
}

function mismatch(contract: ContractDescription, traits: StackTraits, binding: string): string | undefined {
  const twoWay = contract.operations.find(({ isOneWay }) => !isOneWay);
  if (twoWay && traits.isOneWayOnly) {
    return `has the two-way operation ${twoWay.name}, but ${binding} carries no replies. Make it one-way.`;
  }
  if (contract.callbacks.length > 0 && !traits.isDuplex) {
    return `has callbacks, but ${binding} cannot carry them. Use netTcpBinding, netHttpBinding or wsDualHttpBinding.`;
  }
  if (contract.sessionMode === 'required' && !traits.hasSession) {
    return `requires a session, but this ${binding} has none. Use netTcpBinding, or wsHttpBinding({ reliableSession: { enabled: true } }).`;
  }
  if (contract.sessionMode === 'notAllowed' && traits.hasSession) {
    return `does not allow a session, but this ${binding} always has one. Use basicHttpBinding, or change sessionMode.`;
  }
  return undefined;
}

export function expectBinding(binding: Binding): void {
  if (typeof binding?.stack === 'function') return;
  throw new ArgumentException(
    `Expected a binding, such as basicHttpBinding() with its parentheses, but got ${describeValue(binding)}.`,
  );
}

export function expectScheme(uri: URL, binding: Binding): URL {
  if (schemeOf(uri) === binding.scheme) return uri;
  throw new ArgumentException(
    `The address ${uri.href} does not suit this ${binding.name}, whose addresses start with ${binding.scheme}://. Change one of the two.`,
  );
}
