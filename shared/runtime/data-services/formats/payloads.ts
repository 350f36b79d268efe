import { parseMediaType } from '../../encoding/media-type.ts';
import { decodeXmlBytes } from '../../encoding/text-encoder.ts';
import { describeValue, FormatException, QuotaExceededException, XmlException } from '../../errors.ts';
import { parseJsonDate } from '../../json/dates.ts';
import { describeJson, JsonNumber, type JsonValue, parseJson } from '../../json/parser.ts';
import { Decimal } from '../../values/decimal.ts';
import type { WebBody } from '../../web/web-message.ts';
import type { XmlElement } from '../../xml/element.ts';
import { parseXml } from '../../xml/text-reader.ts';
import type { Stored } from '../data-service.ts';
import { badRequest, DataServiceException, unsupported } from '../error.ts';
import { BINARY, BOOLEAN, DATE_TIME } from '../model/edm-types.ts';
import { type EntitySet, isNavigation, memberOf, type Property, type Row } from '../model/model.ts';
import { formatNamed } from './negotiation.ts';
import { ODATA_NS } from './vocabulary.ts';

const MAX_DEPTH = 32;

/** The properties that a request's body gives an entity. Links that only point back at the service are ignored. */
export function readEntity(set: EntitySet, body: WebBody): Row {
  return new Map(isJson(body) ? fromJsonObject(set, jsonObject(body)) : fromAtomEntry(set, xmlRoot(body)));
}

/** `{ "City": "Oslo" }`, or the element `City`. */
export function readProperty(property: Property, body: WebBody): Stored {
  const missing = badRequest(
    `The body must hold ${property.name} and nothing else, as a GET of this address gives it.`,
  );
  if (isJson(body)) {
    const object = jsonObject(body);
    const value = object.get(property.name);
    if (value === undefined || object.size > 1) throw missing;
    return fromJson(property, value);
  }
  const element = xmlRoot(body);
  if (!element.is(property.name, ODATA_NS.data)) throw missing;
  return fromElement(property, element);
}

export function readRawValue(property: Property, body: WebBody): Stored {
  if (property.type === BINARY) return body.bytes;
  if (parseMediaType(body.contentType).type === 'text/plain') return fromText(property, textIn(body));
  throw new DataServiceException(415, 'A $value is sent bare. Give it the Content-Type text/plain.');
}

function fromJsonObject(set: EntitySet, object: Map<string, JsonValue>): [Property, Stored][] {
  return [...object].flatMap(([name, value]): [Property, Stored][] => {
    if (name === '__metadata') return [];
    const member = memberOf(set, name);
    if (!isNavigation(member)) return [[member, fromJson(member, value)]];
    if (value instanceof Map && value.has('__deferred')) return [];
    throw relatedInBody(name);
  });
}

function fromAtomEntry(set: EntitySet, entry: XmlElement): [Property, Stored][] {
  const properties = entry.child('content')?.child('properties', ODATA_NS.metadata);
  if (!entry.is('entry', ODATA_NS.atom) || !properties) {
    throw badRequest('The body is not an Atom entry with m:properties in its content. A GET shows the form.');
  }
  for (const link of entry.childrenNamed('link')) {
    const [, name] = link.attribute('rel')?.split(ODATA_NS.related) ?? [];
    const isDeferred = link.children.length === 0 && link.attribute('href')?.endsWith(`/${encodeURI(name ?? '')}`);
    if (name !== undefined && !isDeferred) throw relatedInBody(memberOf(set, name).name);
  }
  return properties.children.map((element) => {
    const member = memberOf(set, element.name);
    if (isNavigation(member)) throw relatedInBody(member.name);
    return [member, fromElement(member, element)];
  });
}

function relatedInBody(name: string): Error {
  return unsupported(
    `A link or a nested entity in the body (${name})`,
    'Set the foreign key property, or POST to the navigation property.',
  );
}

function fromElement(property: Property, element: XmlElement): Stored {
  if (element.children.length > 0) throw badRequest(`${property.name} is a plain value, and cannot hold elements.`);
  const isNull = ['true', '1'].includes(element.attribute('null', ODATA_NS.metadata) ?? '');
  return isNull ? null : fromText(property, element.text);
}

function fromJson(property: Property, value: JsonValue): Stored {
  const { name, type } = property;
  if (value === null) return null;
  if (typeof value === 'string') {
    const isJsonDate = type === DATE_TIME && value.startsWith('/');
    return fromText(property, isJsonDate ? asBadRequest(name, () => String(parseJsonDate(value))) : value);
  }
  if (typeof value === 'boolean' && type === BOOLEAN) return fromText(property, String(value));
  if (value instanceof JsonNumber && type.rank) return fromText(property, value.text);
  throw badRequest(`${name} is an ${type.name}, and cannot be ${describeJson(value)}.`);
}

/** SQLite takes no notice of the sizes in `VARCHAR(40)` and `DECIMAL(10,2)`, so they are checked here. */
function fromText({ name, type, maxLength = Infinity, precision, scale = 0 }: Property, text: string): Stored {
  const value = asBadRequest(name, () => type.parse(text));
  if ([...text].length > maxLength) throw badRequest(`${name} may have at most ${maxLength} characters.`);
  if (precision === undefined) return value;
  const exact = Decimal.parse(text);
  if (Math.abs(exact.toNumber()) < 10 ** (precision - scale) && exact.round(scale).equals(exact)) return value;
  throw badRequest(`${name} may have ${precision - scale} digits before the point and ${scale} after it.`);
}

function isJson({ contentType }: WebBody): boolean {
  const format = contentType.includes('/') && !contentType.includes('*') ? formatNamed(contentType) : undefined;
  if (format) return format === 'json';
  throw new DataServiceException(
    415,
    `The body's Content-Type is ${describeValue(contentType)}. Send application/json or application/atom+xml.`,
  );
}

function jsonObject(body: WebBody): Map<string, JsonValue> {
  const value = asBadRequest('The body', () => parseJson(textIn(body), MAX_DEPTH));
  if (value instanceof Map) return value;
  throw badRequest(`The body is ${describeJson(value)}. Send an object, with a member for each property.`);
}

function xmlRoot(body: WebBody): XmlElement {
  return asBadRequest('The body', () => parseXml(textIn(body), MAX_DEPTH));
}

function textIn({ contentType, bytes }: WebBody): string {
  const charset = parseMediaType(contentType).parameters.get('charset') ?? 'UTF-8';
  try {
    return /^utf/i.test(charset) ? decodeXmlBytes(bytes) : new TextDecoder(charset, { fatal: true }).decode(bytes);
  } catch {
    throw badRequest(`The body cannot be read as ${describeValue(charset)}. Send it in UTF-8.`);
  }
}

function asBadRequest<T>(what: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof QuotaExceededException) throw badRequest(`${what} is nested more than ${MAX_DEPTH} deep.`);
    if (!(error instanceof FormatException || error instanceof XmlException)) throw error;
    throw badRequest(`${what} cannot be read. ${error.message}`);
  }
}
