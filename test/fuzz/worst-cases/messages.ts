// The sizes are those of a binding whose maxReceivedMessageSize and maxDepth have been raised, as they often are.
import { STATIC_DICTIONARY } from '../../../shared/runtime/binary/dictionaries.ts';
import { readBinaryXml } from '../../../shared/runtime/binary/reader.ts';
import { ARRAY, ATTRIBUTE, ELEMENT, END_ELEMENT, TEXT, XMLNS } from '../../../shared/runtime/binary/records.ts';
import { KnownTypeSet } from '../../../shared/runtime/contracts/known-types.ts';
import { describeMembers } from '../../../shared/runtime/contracts/members.ts';
import { PRIMITIVES } from '../../../shared/runtime/contracts/primitives.ts';
import * as edm from '../../../shared/runtime/data-services/model/edm-types.ts';
import { parseFilter } from '../../../shared/runtime/data-services/query/expressions.ts';
import { parseMediaType } from '../../../shared/runtime/encoding/media-type.ts';
import { RecordReader } from '../../../shared/runtime/framing/record-reader.ts';
import { RECORD, sizedRecord } from '../../../shared/runtime/framing/records.ts';
import * as wcf from '../../../shared/runtime/index.ts';
import { readSimple } from '../../../shared/runtime/json/simple-values.ts';
import { SOAP_12_ADDRESSING } from '../../../shared/runtime/messages/message.ts';
import { mtomEncoder } from '../../../shared/runtime/mtom/mtom-encoder.ts';
import { readBody, writeBody } from '../../../shared/runtime/web/bodies.ts';
import { acceptedTypes, formatOf } from '../../../shared/runtime/web/formats.ts';
import { matchTemplate } from '../../../shared/runtime/web/matching.ts';
import { UriTemplate } from '../../../shared/runtime/web/uri-template.ts';
import { readUriValue } from '../../../shared/runtime/web/uri-values.ts';
import { NS } from '../../../shared/runtime/xml/namespaces.ts';
import { many, reading, refusalOf, type WorstCases } from './worst-case.ts';

const DEEPEST = 2000;
const MEGABYTE = 2 ** 20;

const bytes = (...codes: number[]) => Buffer.from(codes);
const repeated = (count: number, ...codes: number[]) => Buffer.alloc(count * codes.length, bytes(...codes));
const binary = reading((parts: Buffer[]) =>
  readBinaryXml(Buffer.concat([bytes(ELEMENT.id, 2), ...parts, bytes(END_ELEMENT)]), STATIC_DICTIONARY, DEEPEST),
);

const framing = reading((pieces: Buffer[]) => {
  const reader = Object.assign(new RecordReader(), { maxEnvelopeSize: MEGABYTE });
  for (const piece of pieces) for (reader.push(piece); reader.next(); );
});

const MTOM_TYPE = 'multipart/related; type="application/xop+xml"; boundary=b';
const mtom = reading((text: string) => mtomEncoder(SOAP_12_ADDRESSING, DEEPEST).decode(Buffer.from(text), MTOM_TYPE));
const envelope = (body: string) =>
  `<s:Envelope xmlns:s="${NS.soap12}" xmlns:x="http://www.w3.org/2004/08/xop/include"><s:Body>${body}</s:Body></s:Envelope>`;
const multipart = (body: string, parts = '') => `--b\r\n\r\n${envelope(body)}\r\n${parts}--b--`;

const Node = wcf.dataContract(
  'Node',
  () => ({
    Next: wcf.nullable(Node),
    List: wcf.array(Node),
    Any: wcf.anyType,
    Map: wcf.dictionary(wcf.string, Node, { name: 'M', itemName: 'P', namespace: '' }),
    Many: wcf.member(wcf.array(wcf.int), { isRepeated: true }),
    Bytes: wcf.base64Binary,
  }),
  { namespace: '', knownTypes: () => [Node] },
);
const layout = { parts: describeMembers({ value: Node }, 'Echo', ''), wrapper: undefined };
const known = new KnownTypeSet([Node]);
const echo = (contentType: string) =>
  reading((text: string) =>
    writeBody(layout, readBody(layout, { contentType, bytes: Buffer.from(text) }, known, DEEPEST), known, contentType),
  );
const json = echo('application/json');
const xml = (size: number, build: (size: number) => string) =>
  echo('application/xml')(
    size,
    (n) => `<Node xmlns:z="${NS.serialization}" xmlns:i="${NS.instance}">${build(n)}</Node>`,
  );
const nested = (depth: number, open: string, close: string, inside = '') =>
  open.repeat(depth) + inside + close.repeat(depth);

/** Long runs of what the patterns for values repeat, each with an end that makes a match fail. */
const runs = (length: number) =>
  ['', 'P', 'PT1.', '1.', '1e', '1:', '2026-12-20T09:30:00.', '/Date(', 'application/', 'a;b="', "x'"].flatMap(
    (start) =>
      ['0', '1', ' ', '=', 'e', '+', ';', '; ', ';a ', ';a="', '\\', ',', '.', "'", '{', '/'].map(
        (run) => `${start}${run.repeat(length / run.length)}!`,
      ),
  );
function eachRun(size: number, ...readers: ((text: string) => unknown)[]) {
  return reading((texts: string[]) => {
    for (const read of readers) for (const text of texts) refusalOf(() => read(text));
  })(size, runs);
}
const COMPOUND = new UriTemplate('{a}..{b}..{c}!!');

export const MESSAGES: WorstCases = {
  'framing: a record that comes a byte at a time': framing(MEGABYTE / 4, (n) =>
    Array.from(sizedRecord(RECORD.envelope, Buffer.alloc(n)), (byte) => bytes(byte)),
  ),
  'framing: many empty records at once': framing(MEGABYTE / 4, (n) => [repeated(n, RECORD.envelope, 0)]),
  'binary: many attributes': binary(200_000, (n) => [repeated(n, ATTRIBUTE.id, 2, TEXT.zero)]),
  'binary: many declarations of one prefix': binary(200_000, (n) => [repeated(n, XMLNS.id, 2)]),
  'binary: text and bytes by turns': binary(200_000, (n) => [repeated(n, TEXT.zero, TEXT.bytes8, 1, 0)]),
  'binary: bytes and elements by turns': binary(200_000, (n) => [
    repeated(n, TEXT.bytes8, 1, 0, ELEMENT.id, 2, END_ELEMENT),
  ]),
  'binary: a long list': binary(MEGABYTE, (n) => [bytes(TEXT.startList), repeated(n, TEXT.zero), bytes(TEXT.endList)]),
  'binary: many empty arrays': binary(100_000, (n) => [
    repeated(n, ARRAY, ELEMENT.id, 2, END_ELEMENT, TEXT.bool + 1, 0),
  ]),
  'binary: many elements under many scopes': binary(DEEPEST - 4, (n) => [
    repeated(n, ELEMENT.id, 2, XMLNS.id + 1, 1, 97, 2),
    repeated(100 * n, ELEMENT.id, 2, END_ELEMENT),
    repeated(n, END_ELEMENT),
  ]),
  'mtom: many parts': mtom(996, (n) =>
    multipart(
      many(n, (i) => `<a><x:Include href="cid:${i}"/></a>`),
      many(n, (i) => `--b\r\nContent-ID: ${i}\r\n\r\n\r\n`),
    ),
  ),
  'mtom: many near boundaries': mtom(200_000, (n) =>
    multipart('', `--b\r\nContent-ID: a\r\n\r\n${'\r\n--b-'.repeat(n)}\r\n`),
  ),
  'mtom: long folded headers': mtom(2000, (n) =>
    multipart(
      '',
      many(100, (i) => `--b\r\nContent-ID: ${i}${'\r\n :'.repeat(n)}\r\n\r\n\r\n`),
    ),
  ),
  'mtom: the greatest depth': mtom(DEEPEST - 4, (n) => multipart(nested(n, '<a>', '</a>'))),
  'mtom: a fault of many subcodes': mtom(DEEPEST - 8, (n) =>
    multipart(
      `<s:Fault><s:Code><s:Value>a</s:Value>${nested(n, '<s:Subcode><s:Value>a</s:Value>', '</s:Subcode>')}</s:Code></s:Fault>`,
    ),
  ),
  'json: deep records': json(996, (n) => nested(n, '{"Next":', '}', 'null')),
  'json: deep records of any type': json(996, (n) => nested(n, '{"__type":"Node","Any":', '}', 'null')),
  'json: deep lists of any type': json(996, (n) => `{"Any":${nested(n, '[', ']')}}`),
  'json: deep dictionaries': json(496, (n) => nested(n, '{"Map":[{"Key":"k","Value":', '}]}', '{}')),
  'json: the greatest depth, in a member that is skipped': json(DEEPEST - 4, (n) => nested(n, '{"x":', '}', '0')),
  'json: many records, far down': json(800, (n) => nested(n, '{"Next":', '}', `{"List":[${'{},'.repeat(50 * n)}{}]}`)),
  'json: many keys': json(100_000, (n) => `{${many(n, (i) => `"${i}":0,`)}"":0}`),
  'json: many escapes': json(500_000, (n) => `{"Any":"${'\\/'.repeat(n)}"}`),
  'json: a long number': json(MEGABYTE, (n) => `{"Any":1.${'1'.repeat(n)}}`),
  'xml: deep records': xml(996, (n) => nested(n, '<Next>', '</Next>')),
  'xml: deep records of any type': xml(996, (n) => nested(n, '<Any i:type="Node">', '</Any>')),
  'xml: deep dictionaries': xml(328, (n) => nested(n, '<Map><P><Key>k</Key><Value>', '</Value></P></Map>')),
  'xml: deep records that start a long list': xml(
    994,
    (n) => `<List><Node>${nested(n, '<Next>', '</Next>')}</Node>${'<Node/>'.repeat(2 * n)}</List>`,
  ),
  'xml: the greatest depth, in a long list far down': xml(994, (n) =>
    nested(n, '<Next>', '</Next>', `<List><Node>${nested(n, '<x>', '</x>')}</Node>${'<Node/>'.repeat(2 * n)}</List>`),
  ),
  'xml: many records, far down': xml(800, (n) =>
    nested(n, '<Next>', '</Next>', `<List>${'<Node/>'.repeat(50 * n)}</List>`),
  ),
  'xml: a member many times': xml(60_000, (n) => '<Many>1</Many><Next/>'.repeat(n)),
  'xml: many attributes': xml(100_000, (n) => `<Next ${many(n, (i) => `a${i}="" `)}/>`),
  'xml: many references': xml(
    20_000,
    (n) => `<List>${many(n, (i) => `<Node z:Id="${i}"/><Node z:Ref="${i}"/>`)}</List>`,
  ),
  'xml: a chain of references': {
    ...xml(
      200,
      (n) => `<List><Node z:Id="0"/>${many(n, (i) => `<Node z:Id="${i + 1}"><Next z:Ref="${i}"/></Node>`)}</List>`,
    ),
    refusal: 'characters of copies',
  },
  'xml: text and elements by turns': xml(100_000, (n) => ' <a/>'.repeat(n)),
  'values in XML': eachRun(16_000, ...PRIMITIVES.map((type) => type.parse)),
  'values in JSON': eachRun(
    16_000,
    ...[wcf.decimal, wcf.dateTime, wcf.float].map((type) => (text) => readSimple(type, text)),
  ),
  'values in a URL': eachRun(
    16_000,
    ...describeMembers({ a: wcf.duration, b: wcf.flags('F', ['e']) }, '', '').map(
      (part) => (text) => readUriValue(part, text),
    ),
  ),
  'values in OData': eachRun(
    16_000,
    ...[edm.INT64, edm.DECIMAL, edm.DOUBLE, edm.DATE_TIME, edm.BINARY].map((type) => type.parse),
  ),
  'OData filters': eachRun(16_000, parseFilter),
  'media types': eachRun(16_000, parseMediaType, formatOf, acceptedTypes),
  'values into a template': eachRun(16_000, (text) => new UriTemplate('{*rest}').bind(() => `${text}!`)),
  'URLs against a template': eachRun(16_000, (text) =>
    matchTemplate(COMPOUND, { steps: [`${text}!`], query: new Map() }),
  ),
};
