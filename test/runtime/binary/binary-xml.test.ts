import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Message, QuotaExceededException, writeXml, XmlElement, XmlException } from 'wcf-workshop';
import { binaryEncoder, binarySessionEncoder } from '../../../shared/runtime/binary/binary-encoder.ts';
import {
  IncomingDictionary,
  OutgoingDictionary,
  STATIC_DICTIONARY,
} from '../../../shared/runtime/binary/dictionaries.ts';
import { readBinaryXml } from '../../../shared/runtime/binary/reader.ts';
import { writeBinaryXml } from '../../../shared/runtime/binary/writer.ts';
import { textEncoder } from '../../../shared/runtime/encoding/text-encoder.ts';
import { SOAP_12_ADDRESSING } from '../../../shared/runtime/messages/message.ts';
import { ByteWriter } from '../../../shared/runtime/xml/byte-writer.ts';
import { documents, meaning } from './documents.ts';

const hex = (text: string) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const read = (bytes: string) => readBinaryXml(hex(bytes), STATIC_DICTIONARY);
/** The start of an element called `v`. */
const V = '40 01 76';

describe('reading binary XML', () => {
  it.each([
    ['89 ff', '-1'],
    ['8f ffffffffffffff7f', '9223372036854775807'],
    ['b3 ffffffffffffffff', '18446744073709551615'],
    ['b5 01', 'true'],
    ['91 0000c03f', '1.5'],
    ['91 cdcccc3d', '0.10000000149011612'],
    ['93 000000000000f0ff', '-INF'],
    ['95 0000 02 80 00000000 9600000000000000', '-1.50'],
    ['97 0100000000000000', '0001-01-01T00:00:00.0000001'],
    ['97 0000000000000040', '0001-01-01T00:00:00Z'],
    ['97 0000000000000080', '0001-01-01T00:00:00+00:00'],
    ['af 8096980000000000', 'PT1S'],
    ['b1 33221100554477668899aabbccddeeff', '00112233-4455-6677-8899-aabbccddeeff'],
    ['b7 04 e565 2c67', '日本'],
    ['9e 01 01 9f 02 0203', 'AQID'],
    ['98 01 61 98 01 20 99 01 62', 'a b'],
    ['a4 80 82 86 a6 01', '0 1 true'],
    ['bd 01 0e', 'b:Body'],
    ['02 01 21 a9', ''],
  ])('reads %s as %j', (record, text) => {
    expect(read(`${V} ${record}`).text).toBe(text);
  });

  it('repeats the element of an array for each value', () => {
    const root = read(`${V} 03 40 01 6e 08 01 75 01 8d 02 01000000 feffffff 01`);
    expect(writeXml(root)).toBe('<v><n xmlns="u">1</n><n xmlns="u">-2</n></v>');
  });

  it.each([
    ['a length past the end', `${V} 9d ffffff7f 61`],
    ['a count of more than 31 bits', '40 ffffffff7f'],
    ['an unknown record', `${V} 78`],
    ['an unknown id', '42 01 01'],
    ['bad UTF-8', `${V} 99 01 ff`],
    ['an array of more items than bytes', `${V} 03 ${V} 01 b5 ffffffff07 01`],
    ['an array of texts', `${V} 03 ${V} 01 99 01 00 01`],
    ['a list in a list', `${V} a4 a4 a6 a6 01`],
    ['an open element', V],
    ['a date past 9999', `${V} 97 ffffffffffffff3f`],
  ])('refuses %s', (_, bytes) => {
    expect(() => read(bytes)).toThrow(XmlException);
  });

  it.each([
    ['deep nesting', V.repeat(200)],
    [
      'an array that multiplies its attributes',
      `${V} 03 ${V} ${'06 0e 80'.repeat(500)} 01 b5 e807 ${'00'.repeat(1000)} 01`,
    ],
  ])('refuses %s as past a quota', (_, bytes) => {
    expect(() => read(bytes)).toThrow(QuotaExceededException);
  });

  it('takes a full message of packed booleans, but not one of references to a long string', () => {
    expect(read(`${V} 03 40 07 626f6f6c65616e 01 b5 e0d403 ${'01'.repeat(60_000)} 01`).children).toHaveLength(60_000);
    const dictionary = { textOf: () => 'x'.repeat(2000) };
    expect(() => readBinaryXml(hex(`${V} ${'aa 01'.repeat(1000)} 01`), dictionary)).toThrow(QuotaExceededException);
  });

  it('answers any damage with one of its own errors', () => {
    const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const property = fc.property(documents, damage, (document, changes) => {
      const bytes = writeBinaryXml(document, STATIC_DICTIONARY);
      for (const [place, byte] of changes) bytes[place % Math.min(bytes.length, 400)] = byte;
      try {
        return readBinaryXml(bytes, STATIC_DICTIONARY) instanceof XmlElement;
      } catch (error) {
        return error instanceof XmlException;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('writing binary XML', () => {
  it('is read back the same, through a session that fills its dictionary', () => {
    const [outgoing, incoming] = [new OutgoingDictionary(), new IncomingDictionary()];
    let added = 0;
    for (const document of fc.sample(documents, { seed: 2, numRuns: 200 })) {
      const bytes = writeBinaryXml(document, outgoing);
      const additions = outgoing.takeAdditions();
      added += additions.length - 1;
      const rest = incoming.readAdditions(Buffer.concat([additions, bytes]));
      expect(meaning(readBinaryXml(rest, incoming))).toEqual(meaning(document));
    }
    expect(added).toBeGreaterThan(2000);
  });

  it('is smaller than text, and smaller again once the session knows the names', () => {
    const body = [new XmlElement('Add', 'http://tempuri.org/', [new XmlElement('first', 'http://tempuri.org/', '20')])];
    const message = new Message({ action: 'http://tempuri.org/ICalculator/Add', to: 'net.tcp://localhost/Sums', body });
    const session = binarySessionEncoder();
    const encoders = [textEncoder(SOAP_12_ADDRESSING), binaryEncoder(), session, session];
    const [text = 0, alone = 0, , later = 0] = encoders.map((encoder) => encoder.encode(message).bytes.length);
    expect(alone).toBeLessThan(text / 2);
    expect(later).toBeLessThan(alone / 2);
  });
});

it("refuses a session's dictionary of more than 2048 bytes in all", () => {
  const entry = new ByteWriter().string('x'.repeat(1022)).finish();
  const additions = new ByteWriter().varint(entry.length).bytes(entry).finish();
  const dictionary = new IncomingDictionary();
  dictionary.readAdditions(additions);
  dictionary.readAdditions(additions);
  expect(() => dictionary.readAdditions(hex('02 01 78'))).toThrow(QuotaExceededException);
});
