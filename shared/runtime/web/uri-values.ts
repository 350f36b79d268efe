import { milliseconds } from '../bindings/settings.ts';
import { type DataMember, type EnumType, withoutNull } from '../contracts/data-type.ts';
import { enumFromNumber } from '../contracts/enums.ts';
import { anyURI, boolean, char, duration, string } from '../contracts/primitives.ts';
import { ArgumentException, FormatException, SerializationException } from '../errors.ts';
import type { SimpleType } from '../json/simple-values.ts';
import { emptyValue, nullProblem } from '../serialization/defaults.ts';
import { Duration } from '../values/duration.ts';

// Parameters as the text of a URL, by the rules of WCF's QueryStringConverter.

/** Null leaves the variable out of the URL. */
export function writeUriValue({ key, type: declared }: DataMember, value: unknown): string | null {
  const type = withoutNull(declared) as SimpleType;
  return naming(key, () => {
    if (value === null || value === undefined) {
      if (declared.kind === 'nullable') return null;
      throw new FormatException(nullProblem(type, value));
    }
    const text = type.format(value);
    if (type === char) return string.format(value);
    return type.kind === 'enum' && type.isFlags ? text.replaceAll(' ', ',') || '0' : text;
  });
}

/** A variable that the URL leaves out gives null, or the zero of its type. */
export function readUriValue({ key, type: declared, isRequired }: DataMember, text: string | null): unknown {
  const type = withoutNull(declared) as SimpleType;
  // That is what a form sends for a field left empty.
  const isBlank = text === '' && declared.kind === 'nullable' && type !== string && type !== anyURI;
  return naming(key, () => {
    if (text !== null && !isBlank) return parse(type, text);
    const value = isRequired ? undefined : emptyValue(declared);
    if (value === undefined) throw new FormatException('The URL gives it no value, and it needs one.');
    return value;
  });
}

function parse(type: SimpleType, text: string): unknown {
  if (type.kind === 'enum') return parseEnum(type, text);
  if (type === boolean) return boolean.parse(text.toLowerCase());
  if (type === char) return char.parse(char.format(text));
  if (type === duration && text.includes(':')) return Duration.from({ milliseconds: milliseconds(text, 'A duration') });
  return type.parse(text);
}

/** A number, or a name in any letter case. Commas part flags. */
function parseEnum(type: EnumType, text: string): unknown {
  if (/^-?\d+$/.test(text) && !type.values.has(text)) return enumFromNumber(type, text);
  const spelt = (name: string): string =>
    type.values.has(name)
      ? name
      : ([...type.values.keys()].find((own) => own.toLowerCase() === name.toLowerCase()) ?? name);
  return type.parse(
    type.isFlags
      ? text
          .split(/[,\s]+/)
          .map(spelt)
          .join(' ')
      : spelt(text),
  );
}

function naming<T>(key: string, convert: () => T): T {
  try {
    return convert();
  } catch (error) {
    if (!(error instanceof FormatException || error instanceof ArgumentException)) throw error;
    throw new SerializationException(`${key}: ${error.message}`);
  }
}
