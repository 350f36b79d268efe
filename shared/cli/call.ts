import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import chalk from 'chalk';
import type { ClientCredentials } from '../runtime/channels/credentials.ts';
import { observeMessages } from '../runtime/diagnostics.ts';
import {
  chooseTarget,
  endpointsNamed,
  escapeHidden,
  escapeHiddenInLines,
  type ImportedEndpoint,
  type ImportedService,
  isPair,
  JsonProxy,
  type Outcome,
  parseArguments,
  parsePairs,
  printableJson,
  signatureOf,
} from '../tools/index.ts';
import { decodeText } from '../tutor/text-file.ts';
import { describeMessage } from '../tutor/trace/index.ts';
import type { Context } from './context.ts';
import type { CredentialOptions } from './credentials.ts';
import { withService } from './described-service.ts';
import { runTool } from './tool-errors.ts';

interface Options extends CredentialOptions {
  readonly endpoint?: string;
  readonly address?: string;
  readonly trace?: boolean;
}

/** `wcf call`: lists a service's operations, or calls one. Only the result, or the fault, goes to standard output. */
export default function call(
  context: Context,
  [wsdl = '', name, ...given]: string[],
  options: Options,
): Promise<number> {
  return runTool(async () => {
    const args = await readArguments(given);
    return withService(context, [wsdl], options, async (service, credentials) =>
      name === undefined
        ? list(context, service, options)
        : invoke(context, service, name, args, { ...options, credentials }),
    );
  });
}

async function invoke(
  context: Context,
  service: ImportedService,
  name: string,
  args: unknown,
  options: Options & { credentials: ClientCredentials },
): Promise<number> {
  const { endpoint, operation } = chooseTarget(service, name, options);
  const note = (text: string): boolean => process.stderr.write(`${escapeHiddenInLines(text)}\n`);
  // A member that was left out is missing from the result too, which must not pass unremarked.
  for (const warning of service.warnings) if (!warning.startsWith('The endpoint')) note(`Warning: ${warning}`);
  if (endpoint.binding?.name === 'netMsmqBinding' && !process.env.WCF_DATA_DIR) {
    note("Warning: This call goes to a queue in the current folder. If the service's is elsewhere, set WCF_DATA_DIR.");
  }
  const proxy = new JsonProxy(endpoint, {
    address: options.address,
    credentials: options.credentials,
    onCallback: (callback, values) => note(`Callback ${callback}: ${printableJson(values)}`),
  });
  if (endpoint.binding.security?.mode === 'transportCredentialOnly')
    note('Warning: This endpoint takes the password without TLS.');
  if (options.trace) observeMessages((event) => note(`${describeMessage(event)}\n`));
  try {
    return report(context, await proxy.call(operation, args));
  } finally {
    await proxy.close();
  }
}

/** JSON that a shell has split at its spaces is put together again, so that the error is about the JSON. */
async function readArguments(given: readonly string[]): Promise<unknown> {
  if (given.some(isPair)) return parsePairs(given);
  return parseArguments((await argumentText(given.join(' '))).trim() || '{}');
}

/** Windows shells mangle quotes, so the JSON may also come from `@FILE`, or from standard input with `-`. */
async function argumentText(json: string): Promise<string> {
  if (json === '-' || json === '@-') return decodeText(await buffer(process.stdin));
  return json.startsWith('@') ? decodeText(readFileSync(json.slice(1))) : json;
}

function report(context: Context, outcome: Outcome): number {
  const isFault = 'fault' in outcome;
  if (isFault)
    process.stderr.write(`The service answered with a fault: ${escapeHiddenInLines(outcome.fault.reason)}\n`);
  process.stdout.write(`${printableJson(isFault ? outcome : outcome.result, context.json ? undefined : 2)}\n`);
  return isFault ? 1 : 0;
}

function serviceJson({ name, warnings }: ImportedService, endpoints: readonly ImportedEndpoint[]): unknown {
  return {
    service: name,
    endpoints: endpoints.map(({ name, address, binding, contract, refusal }) => ({
      ...{ name, address, binding: binding?.name ?? null, contract: contract.name, refusal },
      operations: contract.operations.map((operation) => ({ name: operation.key, signature: signatureOf(operation) })),
    })),
    warnings,
  };
}

function list(context: Context, service: ImportedService, options: Options): number {
  const endpoints = endpointsNamed(service, options.endpoint);
  if (context.json) {
    context.printJson(serviceJson(service, endpoints));
    return 0;
  }
  for (const { contract } of service.contracts) {
    const own = endpoints.filter((endpoint) => endpoint.contract === contract);
    if (options.endpoint !== undefined && own.length === 0) continue;
    context.print(chalk.bold(contract.name));
    for (const operation of contract.operations) context.print(`  ${escapeHidden(signatureOf(operation))}`);
    for (const callback of contract.callbacks) context.print(`  callback ${escapeHidden(signatureOf(callback))}`);
    for (const { name, address, binding } of own) {
      context.print(`\n  Endpoint ${escapeHidden(name)} (${binding?.name ?? 'cannot be called'})`);
      context.print(`    ${chalk.cyan(escapeHidden(address))}`);
    }
    context.print();
  }
  for (const warning of service.warnings) context.warn(`Warning: ${warning}`);
  context.print('To call an operation, add its name and its arguments: name=value, or JSON.');
  return 0;
}
