import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as wcf from 'wcf-workshop';
import { serve } from './fixture.ts';

const { array, int, nullable, operation, string, webGet, webInvoke } = wcf;
const web = { defaultOutgoingResponseFormat: 'json' };

/** An operation with a string parameter for each variable of the template. */
function at(uriTemplate: string, method = 'GET') {
  const params = Object.fromEntries(
    [...uriTemplate.matchAll(/\{\*?(\w+)/g)].map(([, name]) => [name, nullable(string)]),
  );
  return operation({ params, returns: string, behaviors: [webInvoke({ method, uriTemplate })] });
}

async function outcomes(operations, paths: string[], method = 'GET') {
  const { send } = await serve(operations, {}, { web });
  const replies = await Promise.all(paths.map((path) => send(method, path)));
  return Object.fromEntries(
    replies.map(({ status, body }, i) => [paths[i], status === 200 ? JSON.parse(body) : status]),
  );
}

const expectRoutes = async (operations, expected, method?) =>
  expect(await outcomes(operations, Object.keys(expected), method)).toEqual(expected);

describe('a URI template', () => {
  it('prefers a literal, then a compound, a variable and a wildcard, and backs out of a dead end', () =>
    expectRoutes(
      {
        Rest: at('f/{*rest}'),
        Any: at('f/{name}'),
        File: at('f/{name}.{ext}'),
        Jpeg: at('f/{name}.jpeg'),
        New: at('f/new.jpeg'),
        Size: at('f/{name}/size'),
        Deep: at('f/new.jpeg/deep'),
      },
      {
        '/f/new.jpeg': 'New',
        '/F/NEW.Jpeg': 'New',
        '/f/Cat.JPEG': 'Jpeg Cat',
        '/f/a.tar.gz': 'File a tar.gz',
        '/f/.profile': 'Any .profile',
        '/f/a%2Fb%20%C3%A9': 'Any a/b é',
        '/f/new.jpeg/size': 'Size new.jpeg',
        '/f/a/b/c': 'Rest a/b/c',
        '/f/': 'Rest ',
        '/g': 404,
        '/f/%E9': 400,
      },
    ));

  it('fills in defaults from the right', () =>
    expectRoutes(
      { Page: at('news/{topic=all}/{page=null}'), Top: at('top'), TopN: at('top/{n=10}') },
      {
        '/news': 'Page all null',
        '/news/': 'Page all null',
        '/news/art': 'Page art null',
        '/news/art/2': 'Page art 2',
        '/news//2': 404,
        '/top': 'Top',
        '/top/3': 'TopN 3',
      },
    ));

  it('counts a final slash, and redirects to one', async () => {
    const operations = { Root: at('/'), Bare: at('bare'), Slash: at('dir/') };
    await expectRoutes(operations, {
      '': 307,
      '/': 'Root',
      '/bare': 'Bare',
      '/bare/': 404,
      '/dir': 307,
      '/dir/': 'Slash',
    });
    const { get, address } = await serve(operations);
    expect((await get('/dir?a=1?')).headers.location).toBe(`${address}/dir/?a=1?`);
  });

  it('takes a query in any order, and lets its literals choose', () =>
    expectRoutes(
      { Rss: at('feed?as=rss&n={n}'), Atom: at('feed?as=atom'), Plain: at('feed'), Find: at('find?q={q}&in={place}') },
      {
        '/feed?n=5&x=1&AS=rss': 'Rss 5',
        '/feed?as=atom': 'Atom',
        '/feed?as=ATOM': 'Plain',
        '/find?in=a+b&q=%26': 'Find & a b',
        '/find?q=1&q=2': 'Find 1,2 null',
      },
    ));

  it('tries the exact method before *, and lists the methods in a 405', async () => {
    const operations = { Put: at('a/{id}', 'PUT'), Other: at('a/1', '*'), Get: at('b'), Delete: at('b', 'delete') };
    await expectRoutes(operations, { '/a/1': 'Put 1' }, 'PUT');
    await expectRoutes(operations, { '/a/1': 'Other' }, 'PATCH');
    const { status, headers } = await (await serve(operations)).send('POST', '/b');
    expect([status, headers.allow, headers['content-type']]).toEqual([405, 'GET, DELETE', 'text/html; charset=utf-8']);
  });

  it("is by default the operation's name, with a GET's parameters as the query", async () => {
    const params = { a: int, b: int };
    const { get, send } = await serve({
      Add: operation({ params, returns: string, behaviors: [webGet()] }),
      Plain: operation({ params: { a: int }, returns: string }),
    });
    expect((await get('/add?B=2')).body).toBe(
      '<string xmlns="http://schemas.microsoft.com/2003/10/Serialization/">Add 0 2</string>',
    );
    expect((await send('POST', '/Plain', '7')).body).toContain('Plain 7');
  });

  it('carries any text from our client', async () => {
    const { client } = await serve(
      { Echo: at('e/{a}/x{b}?c={c}'), Tree: at('t/{*rest}'), Page: at('p/{n=1}/{m=null}') },
      {},
      { web },
    );
    const text = fc.string({ unit: 'binary', minLength: 1 }).filter((each) => !/^\.\.?$/.test(each));
    for (const [a, b, c] of [
      ['a/b', '%41', '&=#+?'],
      ...fc.sample(fc.tuple(text, text, text), { seed: 1, numRuns: 20 }),
    ]) {
      expect(await client.Echo({ a, b, c })).toBe(`Echo ${a} ${b} ${c}`);
    }
    expect(await client.Tree({ rest: 'a b/c' })).toBe('Tree a b/c');
    expect(await client.Page({ n: null, m: null })).toBe('Page 1 null');
    for (const a of ['', '..', null])
      await expect(client.Echo({ a, b: 'b', c: null })).rejects.toThrow('{a} is in the path');
  });
});

describe('a query variable', () => {
  const Size = wcf.enumeration('Size', { Small: 1, Large: 2 });
  const Diet = wcf.flags('Diet', ['Meat', 'Fish']);
  const guid = '00112233-4455-6677-8899-aabbccddeeff';

  it.each([
    [wcf.long, '9007199254740993', '9007199254740993'],
    [wcf.decimal, '1.50', '1.50'],
    [wcf.boolean, 'True', 'true'],
    [wcf.char, 'A', 'A'],
    [wcf.guid, guid.toUpperCase(), guid],
    [wcf.dateTime, '2026-12-20', '2026-12-20T00:00:00'],
    [wcf.duration, '00:03:00', 'PT3M'],
    [wcf.duration, 'PT3M', 'PT3M'],
    [Size, 'large', 'Large'],
    [Size, '1', 'Small'],
    [Diet, 'fish,meat', 'Meat,Fish'],
    [nullable(int), '', 'null'],
    [int, '', 400],
    [int, '1.5', 400],
    [Size, '3', 400],
    [wcf.duration, '1:x', 400],
  ])('converts, case %#', async (type, given, expected) => {
    let received: unknown;
    const Get = (args) => {
      received = args.v;
      return String(args.v);
    };
    const { get, client } = await serve(
      { Get: operation({ params: { v: type }, returns: string, behaviors: [webGet()] }) },
      { Get },
      { web },
    );
    const { status, body } = await get(`/Get?v=${given}`);
    expect(status === 200 ? JSON.parse(body) : status).toBe(expected);
    if (status === 200) expect(await client.Get({ v: received })).toBe(expected);
  });
});

describe('what cannot work is refused', () => {
  it.each([
    ['a/{b', 'brace'],
    ['{a}{b}', 'nothing between'],
    ['{*a}/b', 'after its wildcard'],
    ['{a}/{A}', 'twice'],
    ['a?b', 'neither'],
    ['a?b={c=1}', 'whole path segment'],
    ['{a=1}.x', 'whole path segment'],
    ['{a=null}/b', 'default is null'],
    ['a?b=1&B=2', 'twice'],
    ['100%', '%25'],
  ])('the template %s', (uriTemplate, message) => expect(() => webGet({ uriTemplate })).toThrow(message));

  it('an option that is misspelt', () => {
    expect(() => webGet({ responseFormat: 'Json' })).toThrow("Choose from 'xml', 'json'");
    expect(() => webGet({ method: 'PUT' })).toThrow("no option 'method'");
    expect(() => webGet('a/{b}')).toThrow('an object of options');
    expect(() => wcf.webHttp({ help: true })).toThrow('helpEnabled');
  });

  const get = (uriTemplate, params) => ({ A: operation({ params, behaviors: [webGet({ uriTemplate })] }) });
  it.each([
    [{ A: at('x/{a}'), B: at('X/{b}') }, 'at the same URLs'],
    [{ A: at('x?a={a}'), B: at('x?b=1') }, 'at the same URLs'],
    [get('x/{id}', { id: int }), 'must be a string, not int'],
    [get('x/{di}', { id: string }), 'no parameter for {di}'],
    [get('x', { id: string }), 'no place for id'],
    [get(undefined, { ids: array(int) }), 'does not fit'],
    [{ A: operation({ params: { a: int, b: int } }) }, 'a and b in a bare body'],
    [{ A: operation({ returns: int, out: { b: int } }) }, 'wrappedResponse'],
    [{ A: operation({ behaviors: [webGet(), webInvoke()] }) }, 'Keep one'],
    [{ A: operation({ request: wcf.untypedMessage }) }, 'whole messages'],
  ])('as the host opens, case %#', (operations, message) => expect(serve(operations)).rejects.toThrow(message));
});
