import { distance } from 'fastest-levenshtein';
import { pathKey } from '../channels/addresses.ts';
import { ConfigNode, collect } from './node.ts';
import { failure, type Problems } from './problems.ts';
import { SERVICE_MODEL_SCHEMA } from './schema/service-model.ts';

export const SERVICE_MODEL = 'system.serviceModel';
const MAX_ELEMENTS = 10_000;
const MAX_ATTRIBUTES = 100;
const LONGEST_TEXT = 8192;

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
  const declared = new Set(root.first('configSections')?.children.map((section) => section.text('name')));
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
function checkScope(scope: ConfigNode, declared: ReadonlySet<string>, problems: Problems): void {
  const [first, second] = scope.all(SERVICE_MODEL);
  if (first && second && scope.name !== 'location') {
    problems.error(second, `There is another <${SERVICE_MODEL}> on line ${first.line}. Merge the two.`);
  }
  for (const child of scope.children) {
    const { name } = child;
    if (name === SERVICE_MODEL || declared.has(name)) continue;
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

/** What is written once, such as a base address, may come back in the report or the problems of every endpoint. */
export function limitSize(sections: readonly ConfigNode[]): void {
  // The list grows as it is walked.
  const nodes = [...sections];
  for (const node of nodes) {
    limitAttributes(node);
    for (const child of node.children) {
      if (nodes.push(child) <= MAX_ELEMENTS) continue;
      throw failure(child, `<${SERVICE_MODEL}> holds more than ${MAX_ELEMENTS} elements, the limit. Split the file.`);
    }
  }
}

function limitAttributes(node: ConfigNode): void {
  if (node.attributes.size > MAX_ATTRIBUTES) {
    throw failure(node, `This element has more than ${MAX_ATTRIBUTES} attributes, the limit. Remove some.`);
  }
  const texts = [node.name, ...[...node.attributes].flatMap(([name, { text }]) => [name, text])];
  if (texts.every(({ length }) => length <= LONGEST_TEXT)) return;
  throw failure(node, `A name or a value here has more than ${LONGEST_TEXT} characters, the limit. Shorten it.`);
}

/** Sections as one. Where two have an item of the same name, the later one's counts. */
export function merge(name: string, scopes: readonly ConfigNode[]): ConfigNode {
  const sections = scopes.flatMap((scope) => scope.all(name));
  const merged = new ConfigNode(name, sections[0] ?? scopes[0] ?? { line: 1 });
  for (const child of sections.flatMap(({ children }) => children)) merged.children.push(child);
  return merged;
}

const collections = new WeakMap<ConfigNode, Map<string, ReadonlyMap<string, ConfigNode>>>();

/** The items of the collection at a path, by one attribute. Every endpoint asks, so the answer is kept. */
export function itemsAt(node: ConfigNode, path: string[], key = 'name'): ReadonlyMap<string, ConfigNode> {
  const known = collections.get(node) ?? new Map<string, ReadonlyMap<string, ConfigNode>>();
  const question = [key, ...path].join(' ');
  const items = known.get(question) ?? collect(node.inside(...path), (item) => item.text(key));
  collections.set(node, known.set(question, items));
  return items;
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
