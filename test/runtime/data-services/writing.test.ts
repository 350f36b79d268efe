import { describe, expect, test } from 'vitest';
import { serve } from './library.ts';

const ATOM = { Accept: 'application/atom+xml', 'Content-Type': 'application/atom+xml;type=entry' };

describe('writing to a data service', () => {
  test('POST gives the new entity with its key, defaults and address', async () => {
    const { send, root } = await serve();
    const { status, d, headers } = await send('POST', 'Books', { BookID: 0, Title: 'New', Price: 3.5 });
    expect([status, headers.get('Location')]).toEqual([201, `${root}Books(5)`]);
    expect(d).toMatchObject({ BookID: 5, Price: '3.50', Pages: 100, InPrint: true });
    const copy = await send('POST', 'Books(5)/Copies', { BookID: 1, Shelf: 'Z' });
    expect(copy.headers.get('Location')).toBe(`${root}Copies(BookID=5,Shelf='Z')`);
  });

  test('an entity whose key no URL could hold is not created', async () => {
    const { send, get } = await serve();
    const before = (await get('Authors')).d;
    const { status } = await send('POST', 'Authors', { Code: 'é'.repeat(3000), Name: 'Cy' });
    expect(status).toBe(400);
    expect((await get('Authors')).d).toEqual(before);
    expect((await send('POST', 'Authors', { Code: 'é'.repeat(300), Name: 'Cy' })).status).toBe(201);
  });

  test('MERGE keeps what it leaves out, and PUT resets it', async () => {
    const { send, get } = await serve();
    expect((await send('MERGE', 'Books(1)', { Price: '1.25' })).status).toBe(204);
    expect((await get('Books(1)')).d).toMatchObject({ Price: '1.25', Pages: 300, AuthorID: 'ann' });
    expect((await send('POST', 'Books(1)', { Title: 'R' }, { 'X-HTTP-Method': 'PUT' })).status).toBe(204);
    expect((await get('Books(1)')).d).toMatchObject({ Title: 'R', Price: null, Pages: 100, AuthorID: null });
  });

  test('what a GET gave can be changed and PUT back, in both formats', async () => {
    const { send, get } = await serve();
    const { d } = await get("Authors('bo')");
    await send('PUT', "Authors('bo')", { ...d, Name: 'One' });
    const { text } = await get("Authors('bo')", ATOM);
    await send('PUT', "Authors('bo')", text.replace('>One<', '>Two<'), ATOM);
    expect((await get("Authors('bo')")).d).toEqual({ ...d, Name: 'Two' });
  });

  test('a property and a $value can be set, and a DELETE removes', async () => {
    const { send, get, ids } = await serve();
    await send('PUT', 'Books(1)/Title', { Title: 'Lakes' });
    await send('PUT', 'Books(1)/Pages/$value', '12', { 'Content-Type': 'text/plain' });
    await send('DELETE', 'Books(1)/Price/$value');
    expect((await get('Books(1)')).d).toMatchObject({ Title: 'Lakes', Pages: 12, Price: null });
    expect((await send('DELETE', 'Books(1)')).status).toBe(204);
    expect([await ids('Books'), await ids('Copies')]).toEqual([[2, 3, 4], [3]]);
  });

  test('every type survives a round trip, and can be a key', async () => {
    const { send, get, root } = await serve({
      sql: `CREATE TABLE T (L BIGINT, G GUID, B BLOB, D DATETIME, M MONEY, F DOUBLE, Y BIT, S SMALLINT,
        Twice INT AS (S * 2), PRIMARY KEY (L, G, B, D, M, F, Y))`,
    });
    const entity = {
      ...{
        L: '-9223372036854775808',
        G: '0f8fad5b-d9cb-469f-a165-70867728950e',
        B: 'AP8=',
        D: '/Date(1797759000123)/',
      },
      ...{ M: '1234567890123.45', F: 1e300, Y: false, S: -7 },
    };
    const { headers } = await send('POST', 'T', { ...entity, Twice: 1 });
    const path = String(headers.get('Location')).slice(root.length);
    expect((await get(path)).d).toMatchObject({ ...entity, Twice: -14 });
    expect((await get(`${path}/B/$value`)).type).toBe('application/octet-stream');
  });

  test.each([
    ['POST', 'Books', {}, 400, 'needs a value for Title'],
    ['POST', 'Books', { Title: 'Rivers' }, 409, 'already has'],
    ['POST', 'Books', { Title: 'x', AuthorID: 'nobody' }, 409, 'does not exist'],
    ['POST', 'Books', { Title: 'x', Price: -1 }, 400, 'CHECK'],
    ['POST', 'Books', { Title: 'x', Price: '1.005' }, 400, '2 after it'],
    ['POST', 'Books', { Title: 'x', Pages: 1.5 }, 400, 'Edm.Int32'],
    ['POST', 'Books', { Title: 'a\0b' }, 400, 'U+0000'],
    ['POST', 'Books', { Title: 5 }, 400, 'Edm.String'],
    ['POST', 'Books', '{"__proto__":{}}', 400, 'no property'],
    ['POST', 'Books', '{', 400, 'not valid'],
    ['POST', 'Books', '['.repeat(99), 400, '32 deep'],
    ['POST', 'Books', { Title: 'x', Copies: [{ Shelf: 'A' }] }, 501, 'nested entity'],
    ['POST', 'Books(1)', {}, 405, 'GET, PUT, MERGE, DELETE'],
    ['MERGE', "Authors('bo')", { Name: 'x'.repeat(21) }, 400, '20 characters'],
    ['MERGE', 'Books(1)', { BookID: 7 }, 400, 'cannot change'],
    ['MERGE', 'Books(2)', { Title: 'Rivers' }, 409, 'already has'],
    ['MERGE', 'Books(9)', {}, 404, 'no Book'],
    ['PATCH', 'Books(1)', {}, 501, 'MERGE'],
    ['DELETE', 'Books', undefined, 405, 'GET, POST'],
    ['DELETE', "Authors('ann')", undefined, 409, 'refers to'],
  ])('%s %s %j is refused with %i, and changes nothing', async (method, path, body, status, reason) => {
    const { send, get } = await serve();
    const before = await get('Books?$expand=Author');
    expect(await send(method, path, body)).toMatchObject({ status, error: expect.stringContaining(reason) });
    expect((await get('Books?$expand=Author')).d).toEqual(before.d);
  });

  test('a body or a reply in no format of ours, or a body too large, creates nothing', async () => {
    const { send, ids } = await serve();
    expect((await send('POST', 'Books', { Title: 'x' }, { 'Content-Type': 'text/plain' })).status).toBe(415);
    expect((await send('POST', 'Books', { Title: 'x' }, { Accept: 'text/csv' })).status).toBe(415);
    expect((await send('POST', 'Books', { Title: 'x'.repeat(65_536) })).status).toBe(413);
    expect(await ids('Books')).toHaveLength(4);
  });
});
