import { type DataMember, rootName } from '../contracts/data-type.ts';
import type { KnownTypeSet } from '../contracts/known-types.ts';
import { decodeXmlBytes } from '../encoding/text-encoder.ts';
import {
  describeValue,
  FormatException,
  QuotaExceededException,
  SerializationException,
  XmlException,
} from '../errors.ts';
import { JsonDeserializer } from '../json/deserializer.ts';
import { describeJson, type JsonValue, parseJson } from '../json/parser.ts';
import { JsonSerializer } from '../json/serializer.ts';
import { emptyValue } from '../serialization/defaults.ts';
import { readParts } from '../serialization/deserializer.ts';
import { writeParts } from '../serialization/serializer.ts';
import { describeName, sameName, XmlElement } from '../xml/element.ts';
import { parseXml } from '../xml/text-reader.ts';
import { writeXml } from '../xml/text-writer.ts';
import { formatOf } from './formats.ts';
import { NO_BODY, textBody, type WebBody } from './web-message.ts';
import type { BodyDescription } from './web-operation.ts';

type Values = Record<string, unknown>;
export type BodyLayout = Pick<BodyDescription, 'parts' | 'wrapper'>;

/** Writes the properties of `values` that the layout names, as JSON or XML according to the media type. */
export function writeBody(
  { parts, wrapper }: BodyLayout,
  values: object,
  known: KnownTypeSet,
  mediaType: string,
): WebBody {
  const [only] = parts;
  if (!only) return NO_BODY;
  if (formatOf(mediaType) === 'json') {
    const json = new JsonSerializer(known);
    const text = wrapper
      ? json.writeParts(parts, values)
      : json.writeValue(only.key, only.type, Reflect.get(values, only.key));
    return textBody(mediaType, text);
  }
  const elements = writeParts(wrapper ? parts : [asRoot(only)], values, known);
  const root = wrapper ? new XmlElement(wrapper.name, wrapper.namespace, elements) : (elements[0] as XmlElement);
  return textBody(mediaType, writeXml(root));
}

/** Gives a property for each part. Whatever is wrong with the body is a `SerializationException`. */
export function readBody(
  layout: BodyLayout,
  { contentType, bytes }: WebBody,
  known: KnownTypeSet,
  maxDepth: number,
): Values {
  if (layout.parts.length === 0 || bytes.length === 0) return Object.fromEntries(layout.parts.map(absent));
  const format = formatOf(contentType);
  if (!format) {
    const given = contentType ? `is of the type ${describeValue(contentType)}` : 'has no Content-Type';
    throw new SerializationException(
      `The body ${given}. Send it with Content-Type: application/json or application/xml.`,
    );
  }
  try {
    const text = decodeXmlBytes(bytes);
    if (format === 'json') return fromJson(layout, parseJson(text, maxDepth), known);
    return fromXml(layout, parseXml(text, maxDepth), known);
  } catch (cause) {
    const isMalformed = [FormatException, XmlException, QuotaExceededException].some((kind) => cause instanceof kind);
    throw isMalformed ? new SerializationException((cause as Error).message, { cause }) : cause;
  }
}

function fromJson({ parts, wrapper }: BodyLayout, json: JsonValue, known: KnownTypeSet): Values {
  const reader = new JsonDeserializer(known);
  if (!wrapper) return Object.fromEntries(parts.map(({ key, type }) => [key, reader.readValue(key, type, json)]));
  if (json instanceof Map) return reader.readParts(parts, json);
  const shape = parts.map(({ name }) => `"${name}":…`).join(',');
  throw new SerializationException(`A wrapped body is an object, as in {${shape}}, not ${describeJson(json)}.`);
}

function fromXml({ parts, wrapper }: BodyLayout, root: XmlElement, known: KnownTypeSet): Values {
  const expected = wrapper ?? asRoot(parts[0] as DataMember);
  if (!sameName(root, expected)) {
    throw new SerializationException(`The body should be ${describeName(expected)}, but is ${describeName(root)}.`);
  }
  return wrapper ? readParts(parts, root.children, known) : readParts(parts.map(asRoot), [root], known);
}

/** A bare value's element is named after its type, not after the parameter. */
export function asRoot(part: DataMember): DataMember {
  return { ...part, ...rootName(part.type), emitDefaultValue: true, isRepeated: false };
}

function absent({ key, type, isRequired }: DataMember): [string, unknown] {
  const value = isRequired ? undefined : emptyValue(type);
  if (value !== undefined) return [key, value];
  throw new SerializationException(`The body is empty, but ${key} needs a value of the type ${type.name}.`);
}
