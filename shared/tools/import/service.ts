import type { ClientCredentials } from '../../runtime/channels/credentials.ts';
import type { DataType } from '../../runtime/contracts/data-type.ts';
import { isBuiltIn } from '../../runtime/contracts/generic-names.ts';
import { reachableTypes } from '../../runtime/contracts/known-types.ts';
import { XmlException } from '../../runtime/errors.ts';
import { ANY_BODY } from '../../runtime/metadata/schema-set.ts';
import { describeName } from '../../runtime/xml/element.ts';
import type { Metadata } from '../metadata/follow.ts';
import { metadataFromFiles } from '../metadata/from-files.ts';
import { metadataFromUrl } from '../metadata/from-url.ts';
import { ToolError } from '../tool-error.ts';
import { nameOf } from './children.ts';
import { assembleContract, type ImportedContract } from './contracts.ts';
import { byReference, Definitions, qnameOf, referenceIn, within } from './definitions.ts';
import { type ImportedEndpoint, importEndpoints } from './endpoints.ts';
import { MessageImporter } from './messages.ts';
import { draftOperation, type OperationDraft } from './operations.ts';
import { soapChildren } from './soap.ts';
import { TypeImporter } from './types.ts';
import { Warnings } from './warnings.ts';

/** A service as its metadata describes it. The contracts are live: a client can use them as they are. */
export interface ImportedService {
  readonly name: string;
  readonly contracts: readonly ImportedContract[];
  readonly endpoints: readonly ImportedEndpoint[];
  /** What is left out, and why. */
  readonly warnings: readonly string[];
}

export const isAddress = (source: string): boolean => /^\s*[a-z][a-z\d.+-]+:\/\//i.test(source);

/** The documents at one address, or in any number of files and folders. */
export function loadMetadata(...sources: string[]): Promise<Metadata> {
  return loadMetadataWith({}, ...sources);
}

/** The same, from a service that shows a certificate or asks for a password. */
export function loadMetadataWith(credentials: ClientCredentials, ...sources: string[]): Promise<Metadata> {
  const address = sources.find(isAddress);
  if (address && sources.length > 1) throw new ToolError('An address must stand alone.', 'Give one, or only files.');
  return address ? metadataFromUrl(address.trim(), credentials) : metadataFromFiles(sources);
}

/**
 * Imports all that can be supported, and names the rest in warnings.
 * @throws ToolError when that leaves no contract.
 */
export function importService(metadata: Metadata): ImportedService {
  try {
    return importAll(metadata);
  } catch (error) {
    if (!(error instanceof XmlException)) throw error;
    throw new ToolError(`The metadata cannot be read. ${error.message}`, 'Mend it, or get a new copy of the WSDL.');
  }
}

function importAll(metadata: Metadata): ImportedService {
  const warnings = new Warnings();
  for (const warning of metadata.warnings) warnings.add(warning);
  const definitions = new Definitions(metadata.documents);
  const contracts = importContracts(definitions, warnings);
  const [first] = contracts;
  if (!first) {
    throw new ToolError(
      ['The metadata has no contract that can be imported.', ...warnings.all.map((text) => `  ${text}`)].join('\n'),
      'The tools need WSDL 1.1 with a portType, literal SOAP messages, and all the schemas that it imports.',
    );
  }
  const live = contracts.map(({ contract }) => contract);
  const endpoints = importEndpoints(definitions, live, warnings);
  const [service] = definitions.all('service');
  return {
    name: service ? nameOf(service.element) : first.contract.name,
    contracts,
    endpoints,
    warnings: warnings.all,
  };
}

function importContracts(definitions: Definitions, warnings: Warnings): ImportedContract[] {
  const types = new TypeImporter(definitions, warnings);
  const messages = new MessageImporter(definitions, types);
  const bindingsByType = byReference(definitions.all('binding'), (one) => referenceIn(one, 'type') ?? qnameOf(one));
  const withoutAny = new Set<DataType>();
  let allTypes: DataType[] | undefined;
  return definitions.all('portType').flatMap((portType) => {
    const name = nameOf(portType.element);
    const bindings = (bindingsByType.get(describeName(qnameOf(portType))) ?? []).map(({ element }) => element);
    const binding = bindings.find((element) => soapChildren(element, 'binding').length > 0);
    // ASP.NET adds port types for plain GET and POST. Their ports get the warning.
    if (!binding && bindings.length > 0) return [];
    const drafts = within(portType, 'operation').flatMap((operation) => {
      const what = `The operation ${name}.${nameOf(operation.element)}`;
      return warnings.attempt(what, () => draftOperation(operation, binding, messages, warnings)) ?? [];
    });
    types.finish();
    const needsAll = usesAnyType(drafts, withoutAny);
    if (needsAll) allTypes ??= everyType(definitions, types, warnings);
    const knownTypes = (needsAll && allTypes) || [];
    const imported = warnings.attempt(`The contract ${name}`, () =>
      assembleContract(portType, drafts, knownTypes, warnings),
    );
    definitions.allowance.spend(knownTypes.length * (1 + (imported?.bases.length ?? 0)));
    return imported ?? [];
  });
}

/** `withoutAny` gathers the types that are known not to lead to it, so that none is searched twice. */
function usesAnyType(drafts: readonly OperationDraft[], withoutAny: Set<DataType>): boolean {
  const layouts = drafts.flatMap(({ request, reply }) => (reply ? [request, reply] : [request]));
  const fields = layouts.flatMap(({ headers, parts }) => [...headers, ...parts]);
  const details = drafts
    .flatMap(({ options }) => options.faults ?? [])
    .map((one) => ('detail' in one ? one.detail : one));
  const reached = reachableTypes([...fields.map(({ type }) => type), ...details], withoutAny);
  if (reached.some(({ kind }) => kind === 'any')) return true;
  for (const type of reached) withoutAny.add(type);
  return false;
}

/** A WSDL does not say which types are known, so where any type is allowed, all of them are. */
function everyType(definitions: Definitions, types: TypeImporter, warnings: Warnings): DataType[] {
  const names = definitions.all('type').map(qnameOf);
  const imported = names
    .filter((name) => !isBuiltIn(name) && name.namespace !== ANY_BODY.namespace)
    .flatMap((name) => warnings.attempt(`The type ${name.name}`, () => types.named(name)) ?? []);
  types.finish();
  return [...new Set(imported)].filter(({ kind }) => kind !== 'primitive' && kind !== 'any');
}
