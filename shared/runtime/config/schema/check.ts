import { milliseconds } from '../../bindings/settings.ts';
import { describeValue } from '../../errors.ts';
import { nearest, suggest } from '../../suggestions.ts';
import { uncapitalized } from '../../wording.ts';
import type { ConfigAttribute, ConfigNode } from '../node.ts';
import type { Problems } from '../problems.ts';
import type { ElementSchema } from './element.ts';
import { SERVICE_MODEL_SCHEMA } from './service-model.ts';

/** Attributes that .NET's configuration system takes on any element, and those of other namespaces. */
const GENERAL = /^(xmlns$|configSource$|configBuilders$|lock(Item|Attributes|Elements|All\w+Except)$|\w+:)/;

/** The types of whole numbers, with the least of each. */
const LEAST = new Map(Object.entries({ size: 1, int: 0, limit: -1 }));

/** Reports each name and value in `<system.serviceModel>` sections that WCF would refuse, and types the other values. */
export function checkSchema(sections: readonly ConfigNode[], problems: Problems): void {
  const declared = extensionsIn(sections);

  function check(node: ConfigNode, schema: ElementSchema): void {
    if (schema.isOpen) return;
    checkAttributes(node, schema, problems);
    checkRepeats(node, schema, problems);
    const extensions = declared.get(schema.extensions ?? '') ?? new Set<string>();
    for (const child of node.children) {
      const childSchema = schema.children.get(child.name);
      if (childSchema) check(child, childSchema);
      else if (!extensions.has(child.name))
        problems.error(child, unknownElement(child, node, schema, extensions, problems));
    }
  }
  for (const section of sections) check(section, SERVICE_MODEL_SCHEMA);
}

/** The names that each collection of `<extensions>` declares. */
function extensionsIn(sections: readonly ConfigNode[]): Map<string, Set<string>> {
  const declared = new Map<string, Set<string>>();
  for (const collection of sections.flatMap((section) => section.inside('extensions'))) {
    const names = declared.get(collection.name) ?? new Set<string>();
    for (const add of collection.all('add')) names.add(add.text('name'));
    declared.set(collection.name, names);
  }
  return declared;
}

function unknownElement(
  { name }: ConfigNode,
  parent: ConfigNode,
  schema: ElementSchema,
  extensions: ReadonlySet<string>,
  problems: Problems,
): string {
  const known = [...schema.children.keys(), ...extensions].filter((other) => !/^(clear|remove)$/.test(other));
  const [home] = homesOf(name, SERVICE_MODEL_SCHEMA, []).sort((a, b) => a.length - b.length);
  const start = `<${parent.name}> cannot hold <${name}>.`;
  if (home && !known.some((other) => other.toLowerCase() === name.toLowerCase())) {
    return `${start} It belongs in ${home.map((step) => `<${step}>`).join('') || '<system.serviceModel>'}.`;
  }
  if (schema.attributes.has(name)) return `${start} Write it as an attribute: ${name}="…".`;
  const fallback = schema.extensions ? `Declare it in <extensions><${schema.extensions}>, or remove it.` : 'Remove it.';
  return `${start} ${extensions.size > 0 ? problems.suggest(name, known, fallback) : suggest(name, known, fallback)}`;
}

/** The paths at which the schema has an element of this name. */
function homesOf(name: string, schema: ElementSchema, path: string[]): string[][] {
  if (schema.children.has(name)) return [path];
  return [...schema.children].flatMap(([step, child]) => homesOf(name, child, [...path, step]));
}

function checkRepeats(node: ConfigNode, schema: ElementSchema, problems: Problems): void {
  const seen = new Map<string, ConfigNode>();
  for (const child of node.children) {
    if (child.name === 'clear' || child.name === 'remove') seen.clear();
    const childSchema = schema.children.get(child.name);
    if (!childSchema || childSchema.key?.length === 0) continue;
    const key = childSchema.key?.map((name) => ` ${name}="${child.text(name)}"`).join('');
    const tag = `<${child.name}${key ?? ''}>`;
    const earlier = seen.get(tag);
    if (!earlier) seen.set(tag, child);
    // .NET lets an item of a collection be repeated exactly.
    else if (!key || !areAlike(earlier, child)) {
      const fix = key ? 'Remove one, or give each its own name.' : 'Merge the two.';
      problems.error(child, `There are two ${tag} elements, here and on line ${earlier.line}. ${fix}`);
    }
  }
}

function areAlike(one: ConfigNode, other: ConfigNode): boolean {
  return (
    one.name === other.name &&
    one.attributes.size === other.attributes.size &&
    one.children.length === other.children.length &&
    [...one.attributes].every(([name, { text }]) => other.attributes.get(name)?.text === text) &&
    one.children.every((child, index) => areAlike(child, other.children[index] as ConfigNode))
  );
}

function checkAttributes(node: ConfigNode, schema: ElementSchema, problems: Problems): void {
  const meant = new Set(node.attributes.keys());
  for (const [name, attribute] of node.attributes) {
    const type = schema.attributes.get(name);
    if (type) readValue(name, attribute, type, problems);
    else if (!GENERAL.test(name)) {
      meant.add(nearest(name, schema.attributes.keys()) ?? name);
      const owner = [...schema.children].find(([, child]) => child.attributes.has(name))?.[0];
      const fix = owner ? `It belongs on <${owner}>, inside.` : suggest(name, schema.attributes.keys(), 'Remove it.');
      problems.error(attribute, `<${node.name}> has no attribute '${name}'. ${fix}`);
    }
  }
  for (const name of schema.required) {
    if (!meant.has(name)) problems.error(node, `<${node.name}> needs the attribute '${name}'. Add it.`);
  }
}

function readValue(name: string, attribute: ConfigAttribute, type: string, problems: Problems): void {
  const text = attribute.text.trim();
  const refuse = (fix: string): void => problems.error(attribute, `${name} cannot be ${describeValue(text)}. ${fix}`);
  const least = LEAST.get(type);
  if (type === 'text') {
    attribute.value = text || undefined;
  } else if (type === 'bool') {
    if (/^(true|false)$/i.test(text)) attribute.value = text.toLowerCase() === 'true';
    else refuse('Write true or false.');
  } else if (least !== undefined) {
    if (/^([+-]?\d+|0x[\da-f]+)$/i.test(text) && Number(text) >= least) attribute.value = Number(text);
    else refuse(`Write a whole number from ${least} up, in digits alone.`);
  } else if (type === 'time') {
    if (isTimeSpan(text)) attribute.value = text;
    else refuse('Write hours:minutes:seconds, as in 00:01:30, or Infinite.');
    if (/^([1-9]\d*|(2[4-9]|[3-9]\d):\d+:\d+)$/.test(text)) {
      const days = Number.parseInt(text, 10);
      problems.warn(attribute, `${name}="${text}" means ${days} days. Write [days.]hours:minutes:seconds.`);
    }
  } else if (type.split('|').includes(text)) {
    attribute.value = uncapitalized(text);
  } else {
    refuse(suggest(text, type.split('|'), ''));
  }
}

function isTimeSpan(text: string): boolean {
  try {
    return milliseconds(text, '') >= 0;
  } catch {
    return false;
  }
}
