import type { ServiceContract } from '../../runtime/contracts/service-contract.ts';
import type { UsableEndpoint } from '../import/endpoints.ts';
import type { Scope } from './scope.ts';
import { contractName } from './service-contracts.ts';
import { access, key, lines, literal, properties, quote } from './syntax.ts';

export function declareEndpoints(endpoints: readonly UsableEndpoint[], scope: Scope): string[] {
  const entries = endpoints.map(({ name, address, binding }) => {
    const settings = Object.keys(binding.options).length > 0 ? literal(binding.options) : undefined;
    const fields = properties({ address: quote(address), binding: scope.call(binding.name, settings) });
    return `${key(name)}: ${lines('{', fields, '}')}`;
  });
  return entries.length > 0 ? [`export const endpoints = ${lines('{', entries, '}')};`] : [];
}

/** A type and a function for a contract's clients. Without an endpoint to default to, the caller must name one. */
export function declareClient(contract: ServiceContract, endpoint: UsableEndpoint | undefined, scope: Scope): string {
  const constant = contractName(contract, scope);
  const client = scope.nameOf(Symbol(), `${contract.name.replace(/^I(?=\p{Lu}\P{Lu})/u, '')}Client`);
  const create = scope.nameOf(Symbol(), `create.${client}`);
  const isDuplex = contract.callbacks.length > 0;
  const optional = endpoint ? '?' : '';
  const fields = [
    `address${optional}: string`,
    `binding${optional}: ${scope.useType('Binding')}`,
    ...(isDuplex ? [`callback: ${scope.useType('CallbackOf')}<typeof ${constant}>`] : []),
  ];
  const given = `${scope.useType('ChannelOptions')} & ${lines('{', fields, '}', ';')}`;
  const parameter = `options: ${given}${endpoint && !isDuplex ? ' = {}' : ''}`;
  const usual = endpoint && `  const usual = ${access('endpoints', endpoint.name)};\n`;
  const parts = endpoint
    ? '{\n    address = usual.address,\n    binding = usual.binding,\n    ...rest\n  }'
    : '{ address, binding, ...rest }';
  return `export type ${client} = ${scope.useType('Client')}<typeof ${constant}>;

/** Makes a client${endpoint ? ', by default for the first endpoint of its contract' : ''}. */
export function ${create}(${parameter}): ${client} {
${usual ?? ''}  const ${parts} = options;
  return ${scope.call('createChannel', constant, 'binding', 'address', 'rest')};
}`;
}
