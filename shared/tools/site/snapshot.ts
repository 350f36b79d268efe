import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { shortName } from '../../runtime/config/names.ts';
import { decodeText } from '../../runtime/encoding/plain-text.ts';
import { asError } from '../../runtime/errors.ts';
import { type ConfigOptions, type Configuration, InvalidOperationException, loadConfig } from '../../runtime/index.ts';
import { suggest } from '../../runtime/suggestions.ts';
import { compileModules, type Modules, SOURCE_FILE } from '../hosting/modules.ts';
import { type Directive, parseDirective } from './directive.ts';
import { factoryNamed, type HostFactory } from './factories.ts';
import { siteFiles } from './files.ts';

/** All that a site's files say of one service. None of its code has run. */
export interface ServiceSource {
  readonly name: string;
  readonly factory: HostFactory;
  readonly config: Configuration | undefined;
  /** The module that has its class, and the names in that class's `static contracts` as they are written. */
  readonly file: string;
  readonly contracts: readonly string[];
}

/** A site's files at one moment. */
export interface Snapshot {
  /** By path within the site: each service, or why it cannot start. */
  readonly services: ReadonlyMap<string, ServiceSource | Error>;
  readonly modules: Modules;
  /** Why the root Web.config cannot be read, in which case the services that it declares are unknown. */
  readonly configError: Error | undefined;
}

export interface SnapshotOptions extends Pick<ConfigOptions, 'onWarning' | 'extensions'> {
  /** Refuses to import any file outside this folder. */
  importsWithin?: string;
}

export async function takeSnapshot(folder: string, options: SnapshotOptions): Promise<Snapshot> {
  const site = new SiteReader(folder, options);
  const services = new Map<string, ServiceSource | Error>();
  for (const path of site.files.filter((file) => /\.svc$/i.test(file))) {
    services.set(
      path,
      attempt(() => site.source(path, parseDirective(site.text(path), path))),
    );
  }
  const root = attempt(() => site.config(''));
  for (const { relativeAddress, ...activation } of root instanceof Error ? [] : (root?.serviceActivations ?? [])) {
    services.set(
      relativeAddress,
      attempt(() => site.source(relativeAddress, { ...activation, codeBehind: '' })),
    );
  }
  const entries = new Set([...services.values()].flatMap((source) => (source instanceof Error ? [] : source.file)));
  const modules = await compileModules([...entries], folder, options.importsWithin);
  return { services, modules, configError: root instanceof Error ? root : undefined };
}

function attempt<T>(action: () => T): T | Error {
  try {
    return action();
  } catch (error) {
    return asError(error);
  }
}

class SiteReader {
  readonly files: readonly string[];
  readonly #folder: string;
  readonly #options: SnapshotOptions;

  constructor(folder: string, options: SnapshotOptions) {
    this.files = siteFiles(folder);
    this.#folder = folder;
    this.#options = options;
  }

  text(path: string): string {
    return decodeText(readFileSync(join(this.#folder, path)));
  }

  source(path: string, directive: Directive): ServiceSource {
    const name = directive.service.replace(/,.*/s, '').trim();
    const file = this.#codeBehind(path, directive.codeBehind) ?? this.#search(path, name);
    const afterClass = this.text(file).split(classPattern(name))[1] ?? this.text(file);
    const contracts = /\bcontracts\b[^=\n]*=\s*\[([^\]]*)/.exec(afterClass)?.[1]?.match(/[\p{L}\d_$.]+/gu) ?? [];
    const factory = factoryNamed(directive.factory);
    return {
      name,
      factory,
      config: this.config(path),
      file: join(this.#folder, file),
      contracts: factory.contract ? [factory.contract] : contracts.map(shortName),
    };
  }

  /** The Web.config files from the root down to a path, each adding to the one above. */
  config(path: string): Configuration | undefined {
    const steps = path.split('/');
    let parent: Configuration | undefined;
    for (let depth = 0; depth < steps.length; depth++) {
      const file = this.#find([...steps.slice(0, depth), 'Web.config'].join('/'));
      const location = steps.slice(depth).join('/');
      if (file) parent = loadConfig(join(this.#folder, file), { ...this.#options, location, parent });
    }
    return parent;
  }

  #find(path: string): string | undefined {
    return (
      this.files.find((file) => file === path) ?? this.files.find((file) => file.toLowerCase() === path.toLowerCase())
    );
  }

  /** A C# file's name stands for the module of that name. To IIS the attribute means nothing, so a wrong one is no error. */
  #codeBehind(path: string, written: string): string | undefined {
    const named = written.replaceAll('\\', '/');
    const from = named.startsWith('~/') ? named.slice(2) : posix.join(posix.dirname(path), named);
    const stem = from.replace(/\.(cs|vb)$/i, '');
    const candidates = written ? [from, `${stem}.ts`, `${stem}.js`] : [];
    return candidates.map((candidate) => this.#find(candidate)).find((file) => file && SOURCE_FILE.test(file));
  }

  /** Goes by the text, since importing every module would run the folder's clients and scripts too. */
  #search(path: string, name: string): string {
    const sources = this.files.filter((file) => SOURCE_FILE.test(file) && !/\.(test|spec)\./.test(file));
    const configured = new RegExp(`configurationName\\s*:\\s*['"\`]${escaped(name)}['"\`]`);
    const isNear = (file: string): boolean => posix.dirname(file) === posix.dirname(path);
    for (const pattern of [configured, classPattern(name)]) {
      const found = sources.filter((file) => pattern.test(this.text(file)));
      const [first, second] = found.some(isNear) ? found.filter(isNear) : found;
      if (first && !second) return first;
      if (second) {
        throw new InvalidOperationException(
          `Both ${first} and ${second} have the class ${name}. Choose one with CodeBehind="…" in ${path}.`,
        );
      }
    }
    const classes = sources.flatMap(
      (file) => this.text(file).match(/(?<=\bexport (default )?class )[\p{L}\d_$]+/gu) ?? [],
    );
    const fix = suggest(shortName(name), classes, 'Add a module that exports it.');
    throw new InvalidOperationException(
      `${path} names the service ${name}, but no module in the site has that class. ${fix}`,
    );
  }
}

function classPattern(name: string): RegExp {
  const own = escaped(shortName(name));
  return new RegExp(`^[^/*\\n]*?\\b(?:class\\s+${own}(?![\\w$])|${own}\\s*=\\s*class\\b)`, 'm');
}

function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
