import { describe, expect, onTestFinished, test } from 'vitest';
import * as wcf from 'wcf-workshop';
import { chooseTarget, generateConfig, generateModule, importService, signatureOf } from '../../shared/tools/index.ts';
import { documentOf } from '../../shared/tools/metadata/document.ts';
import { ITill, openShop } from './shop.ts';
import * as w from './wsdl.ts';

const { field, importText, load, record, requestXml, schema, sequence, wrappers, wsdl } = w;

const values = (...names: string[]) =>
  `<xs:restriction base="xs:string">${names.map((name) => `<xs:enumeration value="${name}"/>`).join('')}</xs:restriction>`;
const derived = (name: string, base: string, content = '') =>
  `<xs:complexType name="${name}"><xs:complexContent><xs:extension base="${base}">${sequence(content)}</xs:extension></xs:complexContent></xs:complexType>`;

const FOREIGN = wsdl(
  schema(
    `${wrappers(
      'Go',
      `<xs:element name="who"><xs:complexType><xs:all>${field('zip', 't:Zip')}${field('born', 'xs:date')}</xs:all></xs:complexType></xs:element>
       <xs:element ref="t:Shared"/>${field('tag', 'xs:int', 'maxOccurs="9"')}${field('age', 'xs:int', 'minOccurs="0"')}
       <xs:choice>${field('phone')}${field('mail')}</xs:choice>`,
      field('return', 'xs:integer'),
    )}
    ${wrappers('List', '', field('return', 'xs:string', 'minOccurs="0" maxOccurs="unbounded"'))}
    ${field('Shared')}<xs:simpleType name="Zip"><xs:restriction base="xs:int"><xs:minInclusive value="1"/></xs:restriction></xs:simpleType>`,
    'urn:t',
    'unqualified',
  ),
  ['Go', 'List'],
);

const NAMES = [
  'class',
  'string',
  'Map',
  'Client',
  'array',
  'Outer.Inner',
  'OuterInner',
  'a-b',
  '注文',
  'IThing',
  'usual',
];
const HOSTILE = "'); throw 1; // \\ ` $(x) */ &#10;&#x2028;&#27;";
const AWKWARD = wsdl(
  schema(
    `${wrappers('close', NAMES.map((name) => field(name, `t:${name}`)).join('') + field('other', 'u:Map'))}
    ${wrappers('__proto__', field('__proto__') + field('constructor', 't:Odd'))}${wrappers('then', field('root', 't:Node'))}
    ${NAMES.map((name) => record(name, field('default'))).join('')}
    <xs:simpleType name="Odd">${values(HOSTILE, '__proto__')}</xs:simpleType>
    ${record('Node', field('Leaf', 't:Leaf', 'nillable="true"') + field('Kids', 't:Nodes'))}
    ${record('Nodes', field('Kid', 't:Node', 'maxOccurs="unbounded"'))}
    ${derived('Leaf', 't:Node', field('When', 'xs:dateTime'))}${derived('Bud', 't:Leaf')}`,
  ) + schema(record('Map'), 'urn:u'),
  ['close', '__proto__', 'then'],
  { address: HOSTILE },
).replace('name="Thing"', `name="${HOSTILE}"`);

describe('schemas from other toolkits', () => {
  test('anonymous types, references, restrictions, choices and unqualified elements give the right XML', async () => {
    const service = await importText(FOREIGN);
    const { IThing } = load(generateModule(service));
    const args = { who: { zip: 7, born: '2000-01-02' }, Shared: 's', tag: [1, 2], age: null, phone: null, mail: 'm' };
    expect(service.warnings).toEqual([]);
    expect(requestXml(IThing, 'Go', args)).toBe(
      '<Go xmlns="urn:t"><who xmlns=""><zip>7</zip><born>2000-01-02</born></who><Shared>s</Shared><tag xmlns="">1</tag><tag xmlns="">2</tag><mail xmlns="">m</mail></Go>',
    );
    expect(signatureOf(IThing.operations[0])).toMatch(/age: int\?, phone: string\?, mail: string\?\): long$/);
  });

  test('operations whose actions are all empty can be hosted and called', async () => {
    const { IThing, createThingClient } = load(generateModule(await importText(FOREIGN)));
    const implementation = { Go: () => 1n, List: () => ['a', 'b'] };
    await using host = new wcf.ServiceHost(
      class {
        Go = implementation.Go;
        List = implementation.List;
      },
    );
    const endpoint = host.addEndpoint(IThing, wcf.basicHttpBinding(), 'http://127.0.0.1:0/');
    await host.open();
    await using client = createThingClient({ address: endpoint.address });
    expect(await client.Go({ who: { zip: 1, born: '' }, Shared: '', tag: [], age: 1, phone: '', mail: null })).toBe(1n);
    expect(await client.List()).toEqual(['a', 'b']);
  });

  test('rpc/literal works, and rpc/encoded is refused by name', async () => {
    const rpc = wsdl('')
      .replace('style="document"', 'style="rpc"')
      .replaceAll(/name="parameters" element=".*?"/g, 'name="n" type="xs:int"');
    expect(requestXml((await importText(rpc)).contracts[0].contract, 'Go', { n: 1 })).toBe(
      '<Go xmlns="urn:t"><n xmlns="">1</n></Go>',
    );
    await expect(importText(rpc.replaceAll('literal', 'encoded'))).rejects.toThrow('rpc/encoded');
  });

  test('what cannot be supported is named, and the rest is generated', async () => {
    const types = `${wrappers('Go', field('a', 't:Tagged'))}
      <xs:complexType name="Tagged">${sequence(`${field('Kept') + field('b', 't:Loop') + field('c', 't:Nowhere')}<xs:any/>`)}<xs:attribute name="id"/></xs:complexType>
      ${derived('Loop', 't:Loop')}`;
    const service = await importText(wsdl(schema(types), ['Go', 'Lost']));
    for (const word of ['attribute id', 'xs:any', 'its own base', 'Nowhere', 'IThing.Lost']) {
      expect(service.warnings.join('\n')).toContain(word);
    }
    expect(requestXml(load(generateModule(service)).IThing, 'Go', { a: { Kept: 'k' } })).toContain('<Kept>k</Kept>');
    expect(() => chooseTarget(service, 'Lost')).toThrow('is not defined');
  });
});

describe('generated code', () => {
  test('awkward names and hostile text keep their meaning on the wire, and have none in the code', async () => {
    const service = await importText(AWKWARD);
    const code = generateModule(service);
    const { IThing, endpoints } = load(code);
    expect(service.warnings).toEqual([]);
    expect(code).not.toMatch(/[^\n\P{Cc}]|\u2028/u);
    expect(endpoints.Door.address).toBe(service.endpoints[0].address);
    expect(IThing.operations.map(({ name }) => name)).toEqual(['close', '__proto__', 'then']);
    expect(requestXml(IThing, '__proto__Operation', { proto: 'p', constructor: '__proto__' })).toBe(
      '<__proto__ xmlns="urn:t"><__proto__>p</__proto__><constructor>__proto__</constructor></__proto__>',
    );
  });

  test('it passes the strict type check, and its types catch mistakes', async () => {
    const usage = `import { createShopClient, createTillClient } from './shop.ts';
      export const rest: number = (await createShopClient().Split({ total: 3 })).rest;
      createTillClient({ callback: { Rang: ({ total }) => void total.toFixed() } });
      // @ts-expect-error
      await createShopClient().Split({ total: '3' });
      // @ts-expect-error
      createTillClient({});`;
    const modules = {
      'shop.ts': generateModule(await w.importFrom((await openShop()).http)),
      'awkward.ts': generateModule(await importText(AWKWARD)),
      'foreign.ts': generateModule(await importText(FOREIGN)),
      'usage.ts': usage,
    };
    expect(w.typeErrors(modules)).toBe('');
  });

  test('over a thousand known types pass the type check', { timeout: 60_000 }, async () => {
    const records = Array.from({ length: 1200 }, (_, index) => w.record(`R${index}`, w.field(`f${index}`)));
    const types = w.schema(records.join('') + w.wrappers('Go', w.field('anything', 'xs:anyType')));
    const code = generateModule(await importText(w.wsdl(types)));
    expect(code).toMatch(/knownTypes: \[[^\]]*R1199/);
    expect(w.typeErrors({ 'many.ts': code })).toBe('');
  });

  test('the generated config and client reach the service, callbacks included', async () => {
    const service = await w.importFrom((await openShop()).tcp);
    const totals: number[] = [];
    const config = wcf.parseConfig(generateConfig(service));
    const callback = { Rang: ({ total }) => void totals.push(total) };
    const client = wcf.createChannel(load(generateModule(service)).ITill, config, undefined, { callback });
    onTestFinished(() => client.abort());
    expect(config.problems).toEqual([]);
    expect([await client.Add({ amount: 2 }), await client.Add({ amount: 3 })]).toEqual([2, 5]);
    await expect.poll(() => totals).toEqual([2, 5]);
  });
});

describe('policy', () => {
  const plain = wcf.serviceContract('IPlain', { Go: wcf.operation() });
  const always = { webSocketSettings: { transportUsage: 'always' } };

  test.each([
    ['basicHttpBinding', {}, plain],
    ['wsHttpBinding', {}, plain],
    ['wsHttpBinding', { reliableSession: { enabled: true } }, plain],
    ['wsDualHttpBinding', {}, ITill],
    ['netTcpBinding', {}, ITill],
    ['netNamedPipeBinding', {}, ITill],
    ['netHttpBinding', {}, plain],
    ['netHttpBinding', always, ITill],
    ['netHttpBinding', { messageEncoding: 'text', ...always }, ITill],
  ])('%s %j comes back from its WSDL', (name, options, contract) => {
    const binding = Reflect.get(wcf, name)(options);
    const host = new wcf.ServiceHost(
      class Any {
        Go() {}
        Add() {}
        Crash() {}
      },
    );
    const { address } = host.addEndpoint(contract, binding, `${binding.scheme}://localhost/any`);
    const documents = wcf.exportMetadata(host).documents();
    const service = importService({ documents: documents.map(({ root }) => documentOf(root, '')), warnings: [] });
    expect(service.endpoints).toMatchObject([{ address, binding: { name, options } }]);
  });

  test.each([
    ['<u:SymmetricBinding/>', 'message security'],
    ['<u:NtlmAuthentication/>', 'Windows authentication'],
    ['<u:Unheard/>', 'Unheard'],
    ['<p:PolicyReference URI="#lost"/>', '#lost'],
  ])('an endpoint with %s is refused by name, and its contract is still generated', async (policy, words) => {
    const service = await importText(wsdl(schema(wrappers('Go')), ['Go'], { policy }));
    expect(() => chooseTarget(service, 'Go')).toThrow(words);
    expect(Object.keys(load(generateModule(service)))).toEqual(['IThing', 'createThingClient']);
    expect(generateConfig(service)).not.toContain('<endpoint');
  });
});
