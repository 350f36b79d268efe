import type { ContractDescription } from '../contracts/description.ts';
import { InvalidOperationException } from '../errors.ts';
import type { ServiceEndpoint } from '../hosting/endpoint.ts';
import { describeName, type QName, sameName, type XmlElement } from '../xml/element.ts';
import { NS } from '../xml/namespaces.ts';
import { describedOperations, PortType } from './port-type.ts';
import { importOf, SchemaSet } from './schema-set.ts';
import { claimName, mentionedNamespaces, WSDL_NS, wsdl, xs } from './vocabulary.ts';
import { declareBinding, declarePort, usualEndpointName } from './wsdl-binding.ts';

/** One WSDL or schema document. */
export interface MetadataDocument {
  /** The query that fetches it: `wsdl`, `wsdl=wsdl0`, `xsd=xsd0`. */
  readonly query: string;
  readonly targetNamespace: string;
  readonly root: XmlElement;
}

/** The documents that describe a service: WSDL for its contracts, bindings and addresses, and schemas for its data. */
export class MetadataSet {
  readonly #service: QName;
  readonly #endpoints: readonly ServiceEndpoint[];
  readonly #portTypes: PortType[] = [];
  readonly #schemas: SchemaSet;

  /** Throws if the contracts cannot be described, as when two different types have one name. */
  constructor(service: QName, endpoints: readonly ServiceEndpoint[]) {
    this.#service = service;
    this.#endpoints = endpoints;
    const messageNames = new Set<string>();
    for (const { contract } of endpoints) {
      const earlier = this.#portTypes.find((portType) => sameName(portType.contract, contract));
      if (!earlier) this.#portTypes.push(new PortType(contract, messageNames));
      else if (earlier.contract !== contract) {
        throw new InvalidOperationException(`Two different contracts are both ${describeName(contract)}. Rename one.`);
      }
    }
    this.#schemas = new SchemaSet(this.#portTypes.flatMap(({ contract }) => describedOperations(contract)));
  }

  /**
   * Every document, the one with the service first. Each WSDL has one namespace and imports the others.
   * `location` is the URL that the queries go after; without one, as over mex, imports name no location.
   */
  documents(location?: string): MetadataDocument[] {
    const { namespace: main } = this.#service;
    const others = this.#contractNamespaces().filter((namespace) => namespace !== main);
    const urlOf = (query: string): string | undefined => location && `${location}?${query}`;
    const schemaQuery = (namespace: string): string => `xsd=xsd${this.#schemas.namespaces.indexOf(namespace)}`;
    const locate = (namespace: string): string | undefined => urlOf(schemaQuery(namespace));
    const abstractPart = (namespace: string): XmlElement[] => {
      const portTypes = this.#portTypes.filter(({ contract }) => contract.namespace === namespace);
      const imports = this.#schemas.namespaces.map((other) => importOf(other, locate(other)));
      const stub = xs('schema', { targetNamespace: `${namespace.replace(/\/$/, '')}/Imports` }, imports);
      return [wsdl('types', {}, [portTypes.length > 0 && stub]), ...declarations(portTypes)];
    };
    const imports = others.map((namespace, index) =>
      wsdl('import', { namespace, location: urlOf(`wsdl=wsdl${index}`) ?? '' }),
    );
    return [
      { query: 'wsdl', targetNamespace: main, root: this.#withService(main, [...imports, ...abstractPart(main)]) },
      ...others.map((namespace, index) => ({
        query: `wsdl=wsdl${index}`,
        targetNamespace: namespace,
        root: this.#definitions(undefined, namespace, abstractPart(namespace)),
      })),
      ...this.#schemas.namespaces.map((namespace) => ({
        query: schemaQuery(namespace),
        targetNamespace: namespace,
        root: this.#schemas.schema(namespace, locate),
      })),
    ];
  }

  /** Everything in one document, in the contracts' namespace, for tools that cannot follow imports. */
  singleWsdl(): XmlElement {
    const [namespace = NS.tempuri, another] = this.#contractNamespaces();
    if (another !== undefined) {
      throw new InvalidOperationException(
        'The contracts have several namespaces, and a single WSDL has one. Use ?wsdl.',
      );
    }
    const schemas = this.#schemas.namespaces.map((other) => this.#schemas.schema(other, () => undefined));
    return this.#withService(namespace, [wsdl('types', {}, schemas), ...declarations(this.#portTypes)]);
  }

  /** A document with the bindings and the service after its abstract part. */
  #withService(namespace: string, abstractPart: XmlElement[]): XmlElement {
    const names = new Set<string>();
    const endpoints = this.#endpoints.map((endpoint) => {
      const name = claimName(usualEndpointName(endpoint), names);
      const port = declarePort({ name, namespace }, endpoint.binding, endpoint.address);
      return { port, ...declareBinding(name, endpoint, this.#portTypeOf(endpoint.contract)) };
    });
    const { name } = this.#service;
    return this.#definitions(name, namespace, [
      ...endpoints.flatMap(({ policy }) => policy ?? []),
      ...abstractPart,
      ...endpoints.map(({ element }) => element),
      wsdl(
        'service',
        { name },
        endpoints.map(({ port }) => port),
      ),
    ]);
  }

  #definitions(name: string | undefined, namespace: string, children: XmlElement[]): XmlElement {
    const root = wsdl('definitions', { name, targetNamespace: namespace || undefined }, children);
    for (const [prefix, uri] of Object.entries(WSDL_NS)) root.declare(prefix, uri);
    if (namespace) root.declare('tns', namespace);
    const mentioned = new Set(children.filter((child) => child.name !== 'types').flatMap(mentionedNamespaces));
    for (const [index, other] of [...mentioned].filter((uri) => uri && uri !== namespace).entries()) {
      root.declare(this.#schemas.namespaces.includes(other) ? this.#schemas.prefixOf(other) : `i${index}`, other);
    }
    return root;
  }

  #contractNamespaces(): string[] {
    return [...new Set(this.#portTypes.map(({ contract }) => contract.namespace))];
  }

  #portTypeOf(contract: ContractDescription): PortType {
    return this.#portTypes.find((portType) => portType.contract === contract) as PortType;
  }
}

function declarations(portTypes: readonly PortType[]): XmlElement[] {
  return [...portTypes.flatMap(({ messageElements }) => messageElements), ...portTypes.map(({ element }) => element)];
}
