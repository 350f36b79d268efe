import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ClientConfiguration, ConfiguredClient } from '../client/client-configuration.ts';
import type { ServiceContract } from '../contracts/service-contract.ts';
import type { ConfiguredHost, HostConfiguration } from '../hosting/host-configuration.ts';
import type { ServiceDescription } from '../hosting/service-description.ts';
import type { HostOptions } from '../hosting/service-host-base.ts';
import { hasServiceMetadata } from '../metadata/service-metadata.ts';
import { configureClient } from './configure-client.ts';
import { configureHost } from './configure-host.ts';
import { parseDocument, readDocument } from './document.ts';
import type { ConfigNode } from './node.ts';
import { type ConfigProblem, describeProblem, Problems } from './problems.ts';
import type { BehaviorExtensions, Reading } from './reading.ts';
import { type ConfigReport, type ConfiguredEndpoint, type ConfiguredService, report, reportAt } from './report.ts';
import { checkSchema } from './schema/check.ts';
import { covers, itemsAt, limitSize, merge, NamedValues, SERVICE_MODEL, scopesOf } from './sections.ts';
import { includeSources } from './sources.ts';

export interface ConfigOptions {
  /** Told once of each warning that a host or a client meets. By default they go to `console.warn`. */
  onWarning?: (problem: ConfigProblem) => void;
  extensions?: BehaviorExtensions;
  /** For a Web.config: the path of the `.svc` file from this file's folder, which chooses among `<location>` elements. */
  location?: string;
  /** For a Web.config in a sub-folder: the one above it, which it adds to. */
  parent?: Configuration;
}

/** A `.svc` address that the file declares in place of a real file. */
export interface ServiceActivation {
  readonly relativeAddress: string;
  readonly service: string;
  readonly factory: string;
}

/** A config file that has been read. Pass it to `new ServiceHost(Service, { config })` or `createChannel`. */
export class Configuration implements HostConfiguration, ClientConfiguration {
  readonly appSettings: ReadonlyMap<string, string>;
  readonly connectionStrings: ReadonlyMap<string, string>;
  readonly #options: ConfigOptions;
  /** The root and the `<location>` elements; `#scopes` has those that apply, after the parent's. */
  readonly #allScopes: readonly ConfigNode[];
  readonly #scopes: readonly ConfigNode[];
  /** Problems of the file's form, which stop every host and client. */
  readonly #form = new Problems();
  readonly #told = new Set<string>();
  #report: (ConfigReport & { problems: ConfigProblem[] }) | undefined;

  constructor(root: ConfigNode, options: ConfigOptions) {
    const { parent, location = '' } = options;
    const own = scopesOf(root, this.#form);
    includeSources(own, this.#form);
    const inherited = parent ? parent.#scopes : [];
    this.#options = options;
    this.#allScopes = [...inherited, ...own];
    this.#scopes = [...inherited, ...own.filter((scope) => covers(scope, location))];
    const sections = this.#allScopes.flatMap((scope) => scope.all(SERVICE_MODEL));
    limitSize(sections);
    checkSchema(sections, this.#form);
    this.appSettings = new NamedValues(merge('appSettings', this.#scopes), 'key', 'value');
    this.connectionStrings = new NamedValues(merge('connectionStrings', this.#scopes), 'name', 'connectionString');
  }

  get services(): readonly ConfiguredService[] {
    return this.#whole().services;
  }

  get clients(): readonly ConfiguredEndpoint[] {
    return this.#whole().clients;
  }

  /** What a service gets that the file does not name. */
  get defaults(): ConfigReport['defaults'] {
    return this.#whole().defaults;
  }

  /** Everything that can be told to be wrong without the code, in the order of the lines. */
  get problems(): readonly ConfigProblem[] {
    return this.#whole().problems;
  }

  get serviceActivations(): readonly ServiceActivation[] {
    const path = ['serviceHostingEnvironment', 'serviceActivations'];
    return [...itemsAt(merge(SERVICE_MODEL, this.#scopes), path, 'relativeAddress')].map(([address, add]) => ({
      relativeAddress: address.replace(/^[~.]?\//, ''),
      service: add.text('service'),
      factory: add.text('factory'),
    }));
  }

  /** What the service that a `.svc` file names gets at that file's address. */
  serviceAt(name: string, address: string): ConfiguredService {
    return reportAt(this.#reading(this.#scopes), name, address);
  }

  /** For `ServiceHost`. */
  forHost(service: ServiceDescription, options: HostOptions): ConfiguredHost {
    const { baseAddresses = [], behaviors = [] } = options;
    const reading = this.#begin();
    const isSite = this.#options.location !== undefined;
    const around = { baseAddresses, isSite, isHosting: true, hasMetadata: hasServiceMetadata(behaviors) };
    return configureHost(reading, service, options, around, () => this.#settle(reading.problems));
  }

  /** For `createChannel`. */
  forClient(contract: ServiceContract, endpointName?: string, address?: string): ConfiguredClient {
    const reading = this.#begin();
    const client = configureClient(reading, contract, endpointName, address);
    this.#settle(reading.problems);
    return client;
  }

  #begin(): Reading {
    this.#settle(this.#form);
    return this.#reading(this.#scopes);
  }

  #reading(scopes: readonly ConfigNode[]): Reading {
    return {
      model: merge(SERVICE_MODEL, scopes),
      connectionStrings: this.connectionStrings,
      problems: new Problems(),
      extensions: this.#options.extensions ?? {},
    };
  }

  #settle(problems: Problems): void {
    problems.throwIfBlocked();
    const { onWarning = (problem) => console.warn(`Warning: ${describeProblem(problem)}`) } = this.#options;
    for (const problem of problems.all) {
      if (!this.#told.has(describeProblem(problem))) onWarning(problem);
      this.#told.add(describeProblem(problem));
    }
  }

  #whole(): ConfigReport & { problems: ConfigProblem[] } {
    if (this.#report) return this.#report;
    const reading = this.#reading(this.#allScopes);
    const found = report(reading, this.#allScopes.some(isOfSite));
    this.#report = { ...found, problems: [...this.#form.all, ...reading.problems.all].sort((a, b) => a.line - b.line) };
    return this.#report;
  }
}

function isOfSite(scope: ConfigNode): boolean {
  const hasWebSections = scope.first('system.webServer') ?? scope.first(SERVICE_MODEL, 'serviceHostingEnvironment');
  return hasWebSections !== undefined || /^web\./i.test(basename(scope.file ?? ''));
}

/**
 * Reads an App.config or Web.config. For the one beside a module: `loadConfig(new URL('App.config', import.meta.url))`.
 * @throws ConfigurationErrorsException when it is not well-formed XML, or too large. Other faults are listed in `problems`, and stop
 * the hosts and clients that they concern.
 */
export function loadConfig(path: string | URL, options: ConfigOptions = {}): Configuration {
  const isUrl = path instanceof URL || path.startsWith('file:');
  return new Configuration(readDocument(isUrl ? fileURLToPath(path) : resolve(path)), options);
}

/** As `loadConfig`, for a file's text or bytes. */
export function parseConfig(content: string | Uint8Array, options: ConfigOptions = {}): Configuration {
  return new Configuration(parseDocument(content), options);
}
