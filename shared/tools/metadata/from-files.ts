import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { messageOf } from '../../runtime/errors.ts';
import { isWithin } from '../paths.ts';
import { ToolError } from '../tool-error.ts';
import {
  Budget,
  isSchema,
  type MetadataDocument,
  parseDocument,
  type Reference,
  satisfies,
  TooMuchMetadata,
} from './document.ts';
import { followImports, type Metadata } from './follow.ts';

/** Where an import is looked for, in turn. Most .xml files are something else, so they are read only if need be. */
const NEIGHBOURS = [/\.(wsdl|xsd)$|(wsdl|xsd)=/i, /\.xml$/i];
/** How many of the files that could not be read are named in the warning of each import that fails. */
const MAX_CLUES = 3;

/** Reads WSDL files, or those in a folder. Imports resolve among the files beside them; nothing is ever fetched. */
export function metadataFromFiles(paths: readonly string[]): Promise<Metadata> {
  const files = paths.flatMap(filesAt);
  const shelf = new Shelf(files.map((file) => dirname(resolve(file))));
  const first = new Set(files.map((file) => shelf.read(file)));
  return followImports([...first], async (reference, from, loaded) => shelf.find(reference, from, loaded));
}

function filesAt(path: string): string[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new ToolError(`There is no file at ${path}.`, 'Check the path. An address starts with http://.');
  const files = stats.isDirectory() ? filesIn(path, /\.wsdl$/i) : [path];
  if (files.length === 0) throw new ToolError(`The folder ${path} has no .wsdl file.`, 'Name the file itself.');
  return files;
}

function filesIn(folder: string, pattern: RegExp): string[] {
  const names = readdirSync(folder).filter((name) => pattern.test(name));
  return names
    .sort()
    .map((name) => join(folder, name))
    .filter(isFile);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The folders of the files that the user named. An import can reach nothing outside them. */
class Shelf {
  readonly #folders: readonly string[];
  readonly #budget = new Budget();
  readonly #read = new Map<string, MetadataDocument>();
  readonly #unreadable: string[] = [];
  readonly #byPattern = new Map<RegExp, MetadataDocument[]>();

  constructor(folders: readonly string[]) {
    this.#folders = [...new Set(folders)];
  }

  read(path: string): MetadataDocument {
    const real = realpathSync(path);
    const known = this.#read.get(real);
    if (known) return known;
    this.#budget.addDocument();
    this.#budget.addBytes(statSync(real).size);
    const document = parseDocument(readFileSync(real), path);
    this.#read.set(real, document);
    return document;
  }

  /** By the file's name if there is such a file, else by namespace: saved files keep the URLs that they came from. */
  find(reference: Reference, from: MetadataDocument, loaded: readonly MetadataDocument[]): MetadataDocument[] {
    const path = this.#pathsFor(reference, from).find(isFile);
    const named = path === undefined ? undefined : this.read(path);
    if (named && (reference.kind !== 'import' || satisfies(named, reference))) return [named];
    if (!reference.location && loaded.some((document) => satisfies(document, reference))) return [];

    for (const pattern of NEIGHBOURS) {
      const found = this.#neighbours(pattern).filter(
        (one) => satisfies(one, reference) && (reference.kind === 'wsdl' || isSchema(one.root)),
      );
      if (found.length > 0) return found;
    }
    const clues = this.#unreadable.slice(0, MAX_CLUES);
    throw new Error(['No file beside the WSDL defines it, and nothing is fetched.', ...clues].join(' '));
  }

  #pathsFor({ location }: Reference, from: MetadataDocument): string[] {
    if (!location) return [];
    const written = location.replaceAll('\\', '/').replaceAll('%20', ' ');
    const paths = [written, written.slice(written.lastIndexOf('/') + 1)];
    return paths.map((path) => resolve(dirname(from.location), path)).filter((path) => this.#holds(path));
  }

  #holds(path: string): boolean {
    return this.#folders.some((folder) => isWithin(folder, path));
  }

  #neighbours(pattern: RegExp): MetadataDocument[] {
    const documents =
      this.#byPattern.get(pattern) ??
      this.#folders.flatMap((folder) => filesIn(folder, pattern)).flatMap((path) => this.#readIfPossible(path));
    this.#byPattern.set(pattern, documents);
    return documents;
  }

  #readIfPossible(path: string): MetadataDocument[] {
    try {
      return [this.read(path)];
    } catch (error) {
      if (error instanceof TooMuchMetadata) throw error;
      if (!/\.xml$/i.test(path)) this.#unreadable.push(messageOf(error));
      return [];
    }
  }
}
