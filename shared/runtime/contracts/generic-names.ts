import { createHash } from 'node:crypto';
import type { QName } from '../xml/element.ts';
import { NS } from '../xml/namespaces.ts';
import type { DataType } from './data-type.ts';

/**
 * The name that WCF gives a generic type: `Page<Person>` becomes `PageOfPerson` and a hash of the arguments'
 * namespaces. The hash is left out when every argument is a primitive.
 */
export function genericName(name: string, typeArguments: readonly DataType[]): string {
  const names = typeArguments.map(nameAsArgument);
  const plain = `${name}Of${names.map((argument) => argument.name).join('')}`;
  if (names.every(isBuiltIn)) return plain;
  const digest = createHash('md5')
    .update(` ${names.length}${names.map(({ namespace }) => ` ${namespace}`).join('')}`)
    .digest();
  return plain + digest.toString('base64', 0, 6).replaceAll('/', '_S').replaceAll('+', '_P');
}

/** A type's name inside another's. There, and only there, `int?` shows as the generic type `Nullable<int>`. */
export function nameAsArgument(type: DataType): QName {
  if (type.kind !== 'nullable' || !type.inner.isValueType) return type;
  return { name: genericName('Nullable', [type.inner]), namespace: `${NS.dataContract}System` };
}

export function isBuiltIn({ namespace }: QName): boolean {
  return namespace === NS.schema || namespace === NS.serialization;
}
