import type { QName } from '../xml/element.ts';
import { NS } from '../xml/namespaces.ts';

/** The key that does in JSON what `i:type` does in XML. */
export const TYPE_HINT = '__type';

/** `Dog:#Zoo`, where `#` stands for the start that default namespaces share. */
export function formatTypeHint({ name, namespace }: QName): string {
  if (namespace === '') return name;
  if (namespace.startsWith(NS.dataContract)) return `${name}:#${namespace.slice(NS.dataContract.length)}`;
  return `${name}:${namespace.replace(/^[#\\]/, '\\$&')}`;
}

export function parseTypeHint(hint: string): QName {
  const [name = '', ...rest] = hint.split(':');
  const namespace = rest.join(':').replace(/^[#\\]/, (mark) => (mark === '#' ? NS.dataContract : ''));
  return { name, namespace };
}
