import { once } from 'node:events';
import { truncateSync } from 'node:fs';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { generateModule } from '../../shared/tools/index.ts';
import { openShop } from './shop.ts';
import { field, importFrom, importText, onDisk, record, schema, wrappers, wsdl } from './wsdl.ts';

const importing = (namespace: string, location: string) =>
  `<xs:import namespace="${namespace}" schemaLocation="${location}"/>`;
const needsCafe = (location: string) =>
  wsdl(schema(importing('urn:u', location) + wrappers('Go', field('at', 'u:Café'))));
const cafe = schema(record('Café', field('Crème')), 'urn:u');
const whole = wsdl(schema(wrappers('Go', field('at', 'u:Café'))) + cafe);

/** Serves these bodies by path, and notes what was asked for. */
async function serve(bodies: (path: string) => string | undefined) {
  const asked: string[] = [];
  const server = createServer(({ url = '' }, response) => {
    asked.push(url);
    const body = bodies(url);
    if (body?.startsWith('/')) response.writeHead(302, { location: body }).end();
    else response.writeHead(body ? 200 : 404).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return { asked, server, origin: `http://127.0.0.1:${server.address().port}` };
}

describe('from files', () => {
  test('an import with a URL resolves by namespace among the neighbours, and nothing is fetched', async () => {
    const { origin, asked } = await serve(() => cafe);
    const main = needsCafe(`${origin}/?xsd=xsd0`);
    const service = await importFrom(onDisk({ 'a.wsdl': main, 'any name.xsd': cafe, 'broken.xsd': '<' }));
    expect(generateModule(service)).toContain('export const Café');
    await expect(importText(main)).rejects.toThrow(/import of urn:u failed.*nothing is fetched/);
    expect(asked).toEqual([]);
  });

  test('an import cannot reach outside the folder', async () => {
    const path = onDisk({ 'inner/a.wsdl': needsCafe('../cafe.xsd'), 'cafe.xsd': cafe });
    await expect(importFrom(path)).rejects.toThrow('import of urn:u failed');
  });

  test('schemas may import each other, and an included one takes the namespace of its includer', async () => {
    const part = schema(record('Café', field('Cup', 'Cup')) + record('Cup')).replace('targetNamespace="urn:t"', '');
    const files = {
      'a.wsdl': needsCafe('types/u.xsd'),
      'types/u.xsd': schema(`${importing('urn:v', 'v.xsd')}<xs:include schemaLocation="part.xsd"/>`, 'urn:u'),
      'types/v.xsd': schema(importing('urn:u', 'u.xsd'), 'urn:v'),
      'types/part.xsd': part,
    };
    const service = await importFrom(onDisk(files));
    expect(service.warnings).toEqual([]);
    expect(generateModule(service)).toContain("dataContract('Cup', {}, { namespace: 'urn:u' })");
  });

  test.each([
    ['a byte-order mark', `\uFEFF${whole}`],
    ['UTF-16', Buffer.from(`\uFEFF${whole}`, 'utf16le')],
    ['a code page', Buffer.from(`<?xml version="1.0" encoding="windows-1252"?>${whole}`, 'latin1')],
    ['CRLF and comments', whole.replaceAll('\n  <', '\r\n<!-- a note --><')],
    [
      'a prefix that its element gives another meaning',
      whole.replace('type="u:Café"', 'type="t:Café" xmlns:t="urn:u"'),
    ],
    ['entities', whole.replaceAll('é', '&#233;')],
    ['spaces around the address', whole.replace(/location="(.*?)"/, 'location=" $1\n "')],
  ])('%s: the same code as from the clean file', async (_, variant) => {
    expect(generateModule(await importText(variant))).toBe(generateModule(await importText(whole)));
  });

  test.each([
    [whole.replace('name="IThing"', 'name=“IThing”'), 'curly quote'],
    [`<!DOCTYPE d [<!ENTITY e SYSTEM "other.txt">]>${whole}`, 'DTD'],
    [whole.slice(0, 500), 'not well formed'],
    ['', 'cannot be read'],
    ['<html/>', 'not WSDL 1.1'],
    [cafe, 'only a schema'],
  ])('a bad file is refused with its cause: %#', async (text, cause) => {
    await expect(importText(text)).rejects.toMatchObject({ exitStatus: 2, message: expect.stringContaining(cause) });
  });

  test('a file past the size limit is refused', async () => {
    const path = onDisk({ 'big.wsdl': '' });
    truncateSync(path, 33 * 1024 * 1024);
    await expect(importFrom(path)).rejects.toThrow('limit of 32 MB');
  });
});

describe('from an address', () => {
  test('?wsdl, the bare address and mex over both transports give the same contracts', async () => {
    const { http, tcp } = await openShop();
    const expected = generateModule(await importFrom(`${http}?wsdl`));
    expect(expected).not.toContain('Warning');
    expect(expected).toContain('netTcpBinding()');
    for (const source of [http, `${http}/mex`, tcp, `${tcp}/mex`]) {
      expect(generateModule(await importFrom(source))).toBe(expected);
    }
  });

  test('mex is found when GET is off', async () => {
    const { http } = await openShop({ httpGetEnabled: false });
    expect((await importFrom(http)).endpoints).toHaveLength(3);
  });

  test('redirects are followed, and each document of a cycle is fetched once', async () => {
    const loop = schema(importing('urn:u', 'u') + record('Café'), 'urn:u');
    const { origin, asked } = await serve(
      (path) => ({ '/old': '/new/a', '/new/a': needsCafe('u'), '/new/u': loop })[path],
    );
    expect((await importFrom(`${origin}/old`)).warnings).toEqual([]);
    expect(asked).toEqual(['/old', '/new/a', '/new/u']);
  });

  test('WSDL documents may import each other, and a name is found in its own namespace', async () => {
    const [head, concrete] = whole.split(/(?=<binding )/);
    const importOf = (namespace: string, location: string) =>
      `<import namespace="${namespace}" location="${location}"/>`;
    const start = head.slice(0, head.indexOf('<types>')).replace('targetNamespace="urn:t"', 'targetNamespace="urn:u"');
    const documents = {
      '/main': `${start}${importOf('urn:t', 'contract')}<portType name="IThing"/>${concrete.replace('t:Plain', 'u:Plain')}`,
      '/contract': `${head.replace('<types>', `${importOf('urn:u', 'main')}<types>`)}</definitions>`,
    };
    const { origin, asked } = await serve((path) => documents[path]);
    const service = await importFrom(`${origin}/main`);
    expect(generateModule(service)).toMatch(/export const Café[\s\S]*Go: operation/);
    expect([service.endpoints.length, asked]).toEqual([1, ['/main', '/contract']]);
  });

  test('a served WSDL cannot import a local file', async () => {
    const { origin } = await serve(() => needsCafe(pathToFileURL(onDisk({ 'cafe.xsd': cafe })).href));
    await expect(importFrom(origin)).rejects.toThrow('is not an http or https address');
  });

  test('imports without end meet the limit', async () => {
    const { origin } = await serve((path) => (path === '/' ? needsCafe('1') : schema(importing('urn:u', `${path}1`))));
    await expect(importFrom(origin)).rejects.toThrow('limit of 500 documents');
  });

  test('a service without metadata, and no service at all, each say so', async () => {
    const { origin, server } = await serve(() => undefined);
    await expect(importFrom(origin)).rejects.toThrow(/No metadata was found.*\?wsdl.*\/mex/s);
    await once(server.close(), 'close');
    await expect(importFrom(origin)).rejects.toMatchObject({
      exitStatus: 1,
      message: expect.stringContaining('Nothing answers'),
    });
  });
});

test('a failed import names only the first few of many unreadable files', async () => {
  const broken = Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`broken${index}.xsd`, '<']));
  const text = wsdl(schema(`<xs:import namespace="urn:u"/>${wrappers('Go')}`));
  const { warnings } = await importFrom(onDisk({ 'thing.wsdl': text, ...broken }));
  expect(warnings.join().match(/broken\d+\.xsd/g)).toHaveLength(3);
});
