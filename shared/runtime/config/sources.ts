import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { MAX_SIZE, readDocument } from './document.ts';
import type { ConfigNode } from './node.ts';
import { failure, type Problems } from './problems.ts';
import { SERVICE_MODEL } from './sections.ts';

/** Puts in the content of the files that the scopes' sections name in `configSource`, or appSettings in `file`. */
export function includeSources(scopes: readonly ConfigNode[], problems: Problems): void {
  let room = MAX_SIZE;
  const include = (section: ConfigNode, source: string): boolean => {
    const path = pathOf(section, source);
    if (!path) return false;
    room -= statSync(path).size;
    if (room < 0) throw failure(section, 'The files that this one names hold more than 4 MB together. Name fewer.');
    fill(section, readDocument(path));
    return true;
  };

  for (const section of scopes.flatMap((scope) => [...scope.all('appSettings'), ...scope.all('connectionStrings')])) {
    const source = section.text('configSource');
    if (source && !include(section, source)) problems.warn(section, missingSource(section));
    if (section.text('file')) include(section, section.text('file'));
  }
  for (const section of scopes.flatMap((scope) => scope.inside(SERVICE_MODEL))) {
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

/** Undefined unless it exists, in the folder of the section's own file or below it. */
function pathOf({ file }: ConfigNode, source: string): string | undefined {
  const isBelow = !/^[/\\]|:|(^|[/\\])\.\.([/\\]|$)/.test(source);
  const path = file && isBelow ? resolve(dirname(file), source.replaceAll('\\', '/')) : undefined;
  return path && existsSync(path) ? path : undefined;
}

function fill(section: ConfigNode, included: ConfigNode): void {
  if (included.name !== section.name) {
    throw failure(included, `The root element must be <${section.name}>, the section that names this file. Rename it.`);
  }
  for (const [name, attribute] of included.attributes) section.attributes.set(name, attribute);
  for (const child of included.children) section.children.push(child);
}
