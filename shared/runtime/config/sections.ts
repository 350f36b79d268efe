import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { distance } from 'fastest-levenshtein';
import { pathKey } from '../channels/addresses.ts';
import { readDocument } from './document.ts';
import { ConfigNode, collect } from './node.ts';
import { failure, type Problems } from './problems.ts';
import { SERVICE_MODEL_SCHEMA } from './schema/service-model.ts';

export const SERVICE_MODEL = 'system.serviceModel';

/** The parts of one file that hold sections: the root, then each `<location>`. Only a file's root is checked here. */
export function scopesOf(root: ConfigNode, problems: Problems): ConfigNode[] {
  if (root.name === SERVICE_MODEL) {
    const wrapper = new ConfigNode('configuration', root);
    wrapper.children.push(root);
    return [wrapper];
  }
  if (root.name !== 'configuration') {
    throw failure(root, `The root element is <${root.name}>, and a config file's is <configuration>. Check the file.`);
  }
  const declared = root.first('configSections')?.children.map((section) => section.text('name')) ?? [];
  const scopes = [root, ...root.all('location')];
  for (const scope of scopes) checkScope(scope, declared, problems);
  return scopes;
}

/** Whether a scope applies to a path within a site. The root applies to every one. */
export function covers(scope: ConfigNode, path: string): boolean {
  const own = pathKey(scope.text('path').replace(/^\.(\/|$)/, ''));
  return own === '' || `${pathKey(path)}/`.startsWith(`${own}/`);
}

/** Other sections are not ours to judge, but a WCF section under a wrong name or in a wrong place would be lost. */
function checkScope(scope: ConfigNode, declared: string[], problems: Problems): void {
  const [first, second] = scope.all(SERVICE_MODEL);
  if (first && second && scope.name !== 'location') {
    problems.error(second, `There is another <${SERVICE_MODEL}> on line ${first.line}. Merge the two.`);
  }
  for (const child of scope.children) {
    const { name } = child;
    if (name === SERVICE_MODEL || declared.includes(name)) continue;
    if (SERVICE_MODEL_SCHEMA.children.has(name)) {
      problems.error(child, `<${name}> stands outside <${SERVICE_MODEL}>. Move it inside.`);
    } else if (distance(name.toLowerCase().replace(/^system\W?/, ''), 'servicemodel') <= 3) {
      problems.error(child, `There is no section <${name}>. Did you mean '${SERVICE_MODEL}'?`);
    }
    for (const lost of name === 'location' ? [] : child.all(SERVICE_MODEL)) {
      problems.error(lost, `<${SERVICE_MODEL}> stands inside <${name}>. Move it out, straight under <configuration>.`);
    }
  }
}

/** Puts in the content of the files that the scopes' sections name in `configSource`, or appSettings in `file`. */
export function includeSources(scope: ConfigNode, problems: Problems): void {
  for (const section of [...scope.all('appSettings'), ...scope.all('connectionStrings')]) {
    const source = section.text('configSource');
    if (source && !include(section, source)) problems.warn(section, missingSource(section));
    if (section.text('file')) include(section, section.text('file'));
  }
  for (const section of scope.all(SERVICE_MODEL).flatMap(({ children }) => children)) {
    const source = section.text('configSource');
    if (source && !include(section, source)) problems.refuse(section, missingSource(section));
    if (section.attributes.has('configProtectionProvider')) {
      problems.refuse(section, `<${section.name}> is encrypted, which is not supported. Decrypt it first.`);
      section.attributes.clear();
      section.children.length = 0;
    }
  }
}

function missingSource(section: ConfigNode): string {
  return `<${section.name}> is kept in '${section.text('configSource')}', which is not in this file's folder or below it. Put it there.`;
}

function include(section: ConfigNode, source: string): boolean {
  const isBelow = !/^[/\\]|:|(^|[/\\])\.\.([/\\]|$)/.test(source);
  const path = section.file && isBelow ? resolve(dirname(section.file), source.replaceAll('\\', '/')) : undefined;
  if (!path || !existsSync(path)) return false;
  const included = readDocument(path);
  if (included.name !== section.name) {
    throw failure(included, `The root element must be <${section.name}>, the section that names this file. Rename it.`);
  }
  for (const [name, attribute] of included.attributes) section.attributes.set(name, attribute);
  for (const child of included.children) section.children.push(child);
  return true;
}

/** Sections as one. Where two have an item of the same name, the later one's counts. */
export function merge(name: string, scopes: readonly ConfigNode[]): ConfigNode {
  const sections = scopes.flatMap((scope) => scope.all(name));
  const merged = new ConfigNode(name, sections[0] ?? scopes[0] ?? { line: 1 });
  for (const child of sections.flatMap(({ children }) => children)) merged.children.push(child);
  return merged;
}

/** The items of the collection at a path, by one attribute. */
export function itemsAt(node: ConfigNode, path: string[], key = 'name'): Map<string, ConfigNode> {
  return collect(
    node.all(...path).flatMap(({ children }) => children),
    (item) => item.text(key),
  );
}

/** The `<add>` elements of a section such as appSettings. As in .NET, `get` and `has` ignore the case of letters. */
export class NamedValues extends Map<string, string> {
  constructor(section: ConfigNode, key: string, value: string) {
    super();
    for (const item of collect(section.children, (add) => add.text(key).toLowerCase()).values()) {
      if (item.name === 'add') this.set(item.text(key), item.text(value));
    }
  }

  override get(name: string): string | undefined {
    return [...this].find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
  }

  override has(name: string): boolean {
    return this.get(name) !== undefined;
  }
}
