import { generateConfig, generateModule, importService } from '../../../shared/tools/index.ts';
import { parseDocument } from '../../../shared/tools/metadata/document.ts';
import { field, record, schema, sequence, wrappers, wsdl } from '../../tools/wsdl.ts';
import { many, reading, type WorstCases } from './worst-case.ts';

const document = reading((text: string) => {
  const service = importService({ documents: [parseDocument(Buffer.from(text), 'worst.wsdl')], warnings: [] });
  return generateConfig(service) + generateModule(service);
});
/** One operation, whose parameter is of the type T0. */
const using = (types: string) => wsdl(schema(wrappers('Go', field('value', 't:T0')) + types));
const types = (size: number, build: (size: number) => string) => document(size, (n) => using(build(n)));
const simple = using(record('T0'));
const adding = (before: string, text: string, to = simple) => to.replace(before, () => text + before);

const names = (count: number) => Array.from({ length: count }, (_, i) => `Op${i}`);
const fields = (count: number, prefix = 'f') => many(count, (i) => field(`${prefix}${i}`));
const derived = (name: string, base: string, inside = '') =>
  `<xs:complexType name="${name}"><xs:complexContent><xs:extension base="t:${base}">${sequence(inside)}</xs:extension></xs:complexContent></xs:complexType>`;
const WCF = 'http://schemas.microsoft.com/2003/10/Serialization/';
const dictionary = (name: string, key: string, value: string) =>
  `<xs:complexType name="${name}"><xs:annotation><xs:appinfo><IsDictionary xmlns="${WCF}">true</IsDictionary></xs:appinfo></xs:annotation>${sequence(`<xs:element name="Pair" maxOccurs="unbounded"><xs:complexType>${sequence(field('Key', key) + field('Value', value))}</xs:complexType></xs:element>`)}</xs:complexType>`;
const port = (name: string, binding = 'Plain') =>
  `<port name="${name}" binding="t:${binding}"><soap:address location="http://127.0.0.1:1/"/></port>`;
const OPERATION = '<operation name="Go"><input message="t:Go"/><output message="t:GoResponse"/></operation>';
const SOAP = '<soap:binding style="document" transport="http://schemas.xmlsoap.org/soap/http"/>';
const portTypes = (count: number) =>
  many(
    count,
    (i) =>
      `<portType name="I${i}">${OPERATION}</portType><binding name="B${i}" type="t:I${i}">${SOAP}</binding><service name="S${i}">${port(`P${i}`, `B${i}`)}</service>`,
  );

const UNFOLDS = 'members and types, counting each use';

export const WSDL: WorstCases = {
  'many operations': document(4000, (n) =>
    wsdl(
      schema(
        names(n)
          .map((name) => wrappers(name))
          .join(''),
      ),
      names(n),
    ),
  ),
  'many port types': document(4000, (n) => adding('<service', portTypes(n))),
  'many port types that take any of many types': {
    ...document(1000, (n) =>
      adding(
        '<service',
        portTypes(n),
        using(record('T0', field('any', 'xs:anyType')) + many(n, (i) => record(`U${i}`))),
      ),
    ),
    refusal: UNFOLDS,
  },
  'many port types that share a chain of types': document(2000, (n) =>
    adding('<service', portTypes(n), using(many(n, (i) => record(`T${i}`, field('next', `t:T${(i + 1) % n}`))))),
  ),
  'many operations that share a large message': {
    ...document(600, (n) =>
      adding(
        '</portType>',
        names(n)
          .map((name) => OPERATION.replace('"Go"', `"${name}"`))
          .join(''),
        wsdl(schema(wrappers('Go', fields(n)))),
      ),
    ),
    refusal: UNFOLDS,
  },
  'many ports of one name': document(8000, (n) => adding('</service>', port('Door').repeat(n))),
  'many ports of a large binding': document(4000, (n) =>
    adding(
      '</binding>',
      '<documentation/>'.repeat(4 * n),
      adding(
        '</service>',
        many(n, (i) => port(`P${i}`)),
      ),
    ),
  ),
  'many policies': document(4000, (n) =>
    adding(
      '<types',
      many(n, (i) => `<p:Policy Id="p${i}"/>`),
      adding(
        '</service>',
        many(n, (i) => port(`P${i}`).replace('<soap', `<p:PolicyReference URI="#p${i}"/><soap`)),
      ),
    ),
  ),
  'a wide policy': document(200_000, (n) => adding('</binding>', '<p:Policy/>'.repeat(n))),
  'many faults': document(4000, (n) =>
    adding(
      '<portType',
      many(n, (i) => `<message name="F${i}"><part name="d" element="t:F${i}"/></message>`),
      adding(
        '</operation>',
        many(n, (i) => `<fault name="F${i}" message="t:F${i}"/>`),
        using(record('T0') + fields(n, 'F')),
      ),
    ),
  ),
  'many headers': document(4000, (n) =>
    adding(
      '</input>',
      many(n, (i) => `<soap:header message="t:Go" part="h${i}"/>`),
      adding(
        '</message>',
        many(n, (i) => `<part name="h${i}" element="t:h${i}"/>`),
        using(record('T0') + fields(n, 'h')),
      ),
    ),
  ),
  'many parts': document(8000, (n) =>
    adding(
      '</message>',
      many(n, (i) => `<part name="p${i}" type="xs:int"/>`),
    ).replace('use="literal"', `parts="${many(n, (i) => `p${i} `)}"`),
  ),
  'many schemas': document(8000, (n) =>
    adding(
      '</types>',
      many(n, (i) => schema(record('T'), `urn:n${i}`)),
    ),
  ),
  'a chain of members': types(8000, (n) => many(n, (i) => record(`T${i}`, field('next', `t:T${(i + 1) % n}`)))),
  'a chain of subtypes': types(
    8000,
    (n) => record('T0') + many(n, (i) => derived(`T${i + 1}`, `T${i}`, field(`f${i}`))),
  ),
  'a chain of lists, met from its end': types(
    8000,
    (n) =>
      record(
        'T0',
        many(n, (i) => field(`f${i}`, `t:L${i}`)),
      ) + many(n, (i) => record(`L${i}`, field('item', i ? `t:L${i - 1}` : 'xs:int', 'maxOccurs="unbounded"'))),
  ),
  'lists in a long circle': types(96, (n) =>
    many(n, (i) => record(`T${i}`, field('item', `t:T${(i + 1) % n}`, 'maxOccurs="unbounded"'))),
  ),
  'dictionaries that each hold the last twice': {
    ...types(40, (n) => many(n, (i) => dictionary(`T${i}`, `t:T${i + 1}`, `t:T${i + 1}`)) + record(`T${n}`)),
    refusal: 'nested more than 100 deep',
  },
  'dictionaries that each hold a broken one twice': types(40, (n) =>
    many(n, (i) => dictionary(`T${i}`, `t:T${i + 1}`, `t:T${i + 1}`)),
  ),
  'many subtypes': types(16_000, (n) => record('T0') + many(n, (i) => derived(`U${i}`, 'T0'))),
  'many subtypes of a large base': {
    ...types(800, (n) => record('T0', fields(n)) + many(n, (i) => derived(`U${i}`, 'T0', field('own')))),
    refusal: UNFOLDS,
  },
  'a large subtype of a large base': types(8000, (n) => record('T0', fields(n)) + derived('U', 'T0', fields(n, 'g'))),
  'many types that share a large group': {
    ...types(
      600,
      (n) =>
        `<xs:group name="G">${sequence(fields(n))}</xs:group>${record(
          'T0',
          many(n, (i) => field(`u${i}`, `t:U${i}`)),
        )}${many(n, (i) => record(`U${i}`, '<xs:group ref="t:G"/>'))}`,
    ),
    refusal: UNFOLDS,
  },
  'many types whose groups have no end': {
    ...types(
      40,
      (n) =>
        `<xs:group name="G">${sequence('<xs:group ref="t:G"/>')}</xs:group>${record(
          'T0',
          many(n, (i) => field(`u${i}`, `t:U${i}`)),
        )}${many(n, (i) => record(`U${i}`, '<xs:group ref="t:G"/>'))}`,
    ),
    refusal: UNFOLDS,
  },
  'a wide group that holds itself': types(
    8000,
    (n) =>
      `<xs:group name="G">${sequence('<xs:group ref="t:G"/>'.repeat(n))}</xs:group>${record('T0', field('u', 't:U'))}${record('U', '<xs:group ref="t:G"/>')}`,
  ),
  'a very wide type': types(200_000, (n) => record('T0', field('u', 't:U')) + record('U', '<xs:any/>'.repeat(n))),
  'many members of a large broken type': types(
    4000,
    (n) =>
      record(
        'T0',
        many(n, (i) => field(`u${i}`, 't:U')),
      ) + derived('U', 'Missing', fields(n)),
  ),
  'many types that come to one name': types(
    8000,
    (n) =>
      record(
        'T0',
        many(n, (i) => field(`u${i}`, `t:U${i.toString(2).replaceAll('0', '.').replaceAll('1', '-')}`)),
      ) + many(n, (i) => record(`U${i.toString(2).replaceAll('0', '.').replaceAll('1', '-')}`)),
  ),
  'a large enum, much used': types(
    8000,
    (n) =>
      `${record(
        'T0',
        many(n, (i) => field(`e${i}`, 't:E')),
      )}<xs:simpleType name="E"><xs:restriction base="xs:string">${many(n, (i) => `<xs:enumeration value="v${i}"/>`)}</xs:restriction></xs:simpleType>`,
  ),
  'a long namespace, for many types': document(4000, (n) =>
    using(
      record(
        'T0',
        many(n, (i) => field(`u${i}`, `t:U${i}`)),
      ) + many(n, (i) => record(`U${i}`)),
    ).replaceAll('urn:t', `urn:${'t'.repeat(n / 2)}`),
  ),
  'a long name': types(2000, (n) => record('T0', field('u', `t:${'a-'.repeat(n / 2)}`)) + record('a-'.repeat(n / 2))),
  'many attributes on a schema': document(8000, (n) =>
    using(record('T0', fields(n))).replace(
      'elementFormDefault',
      `${many(n / 40, (i) => `a${i}="" `)}elementFormDefault`,
    ),
  ),
  'too long a namespace': document(2048, (n) => simple.replaceAll('urn:u', `urn:${'u'.repeat(n)}`), '2048 characters'),
  'too many attributes': document(
    256,
    (n) =>
      adding(
        'elementFormDefault',
        many(n, (i) => `a${i}="" `),
      ),
    '256 attributes',
  ),
};
