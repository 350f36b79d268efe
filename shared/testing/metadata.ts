import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ServiceContract, XmlElement } from '../runtime/index.ts';
import type { ImportedEndpoint } from '../tools/index.ts';
import { tempFolder } from './check.ts';

/** What a stranger can learn about a service from its metadata alone. */
export interface PublishedMetadata {
  /** The root element of each WSDL and schema, the one that was asked for first. */
  readonly documents: readonly XmlElement[];
  /** One for each port type. They are live: `connect` takes them. */
  readonly contracts: readonly ServiceContract[];
  readonly endpoints: readonly ImportedEndpoint[];
  readonly warnings: readonly string[];
}

export interface GeneratedProxy<Module> {
  /** The TypeScript that `wcf svcutil` would write. */
  readonly source: string;
  /** Its exports: the contracts, `endpoints`, and a function such as `createCalculatorClient`. */
  readonly module: Module;
}

// The tools load on first use, so that a check which needs none starts no slower.
const tools = (): Promise<typeof import('../tools/index.ts')> => import('../tools/index.ts');

/** Reads metadata as the tools do: from an address (as given, with `?wsdl`, or through mex), or from a file. */
export async function readMetadata(source: string): Promise<PublishedMetadata> {
  const { importService, loadMetadata } = await tools();
  const metadata = await loadMetadata(source);
  const { contracts, endpoints, warnings } = importService(metadata);
  const documents = metadata.documents.map(({ root }) => root);
  return { documents, contracts: contracts.map(({ contract }) => contract), endpoints, warnings };
}

/** Does what `wcf svcutil` does with an address or a file, and loads the result. */
export async function generateProxy<Module = Record<string, unknown>>(source: string): Promise<GeneratedProxy<Module>> {
  const { generateModule, importService, loadMetadata } = await tools();
  const code = generateModule(importService(await loadMetadata(source)));
  const path = join(tempFolder(), 'proxy.ts');
  writeFileSync(path, code);
  return { source: code, module: await import(pathToFileURL(path).href) };
}

/** Does what `wcf call` does: resolves to the result as JSON, or to `{ fault }`. */
export async function callFromMetadata(source: string, operation: string, args: object = {}): Promise<unknown> {
  const { chooseTarget, importService, JsonProxy, loadMetadata, parseArguments } = await tools();
  const target = chooseTarget(importService(await loadMetadata(source)), operation);
  const proxy = new JsonProxy(target.endpoint);
  const outcome = await proxy.call(target.operation, parseArguments(JSON.stringify(args))).finally(() => proxy.close());
  return 'fault' in outcome ? outcome : outcome.result;
}
