import { describe, expect, test } from 'vitest';
import { parseXml } from '../../../shared/runtime/index.ts';
import { serve } from './library.ts';

const ATOM = { Accept: 'application/atom+xml' };
const M = 'http://schemas.microsoft.com/ado/2007/08/dataservices/metadata';

describe('reading a data service', () => {
  test('the service document lists the sets, in both formats', async () => {
    const { get } = await serve();
    expect((await get('')).d).toEqual({ EntitySets: ['Authors', 'Books', 'Copies'] });
    const { text, type } = await get('', { Accept: '*/*' });
    expect(type).toContain('application/atomsvc+xml');
    const collections = parseXml(text).child('workspace')?.childrenNamed('collection');
    expect(collections?.map((each) => each.attribute('href'))).toEqual(['Authors', 'Books', 'Copies']);
  });

  test('$metadata has types, keys and both ends of each foreign key', async () => {
    const { text } = await (await serve()).get('$metadata');
    expect(text).toContain('<Key><PropertyRef Name="BookID"/><PropertyRef Name="Shelf"/></Key>');
    expect(text).toContain('<Property Name="Price" Type="Edm.Decimal" Nullable="true" Precision="6" Scale="2"/>');
    expect(text).toContain('<EntitySet Name="Copies" EntityType="LibraryModel.Copy"/>');
    const navigations = [...text.matchAll(/NavigationProperty Name="(\w+)"/g)].map(([, name]) => name);
    expect(navigations).toEqual(['Mentor', 'Authors', 'Books', 'Author', 'Copies', 'Book']);
  });

  test('an entity in JSON has its address, its values and deferred links', async () => {
    const { get, root } = await serve();
    expect((await get('Books(1)')).d).toEqual({
      __metadata: { uri: `${root}Books(1)`, type: 'LibraryModel.Book' },
      ...{ BookID: 1, Title: 'Rivers', AuthorID: 'ann', Price: '20.00', Pages: 300, InPrint: true },
      Author: { __deferred: { uri: `${root}Books(1)/Author` } },
      Copies: { __deferred: { uri: `${root}Books(1)/Copies` } },
    });
    expect((await get("Authors('ann')/Born")).text).toBe(`{"d":{"Born":"\\/Date(${Date.UTC(1950, 2, 4)})\\/"}}`);
  });

  test('Atom is the default, and $format wins over Accept', async () => {
    const { get } = await serve();
    const { text, type } = await get('Books?$inlinecount=allpages&$skip=2&$top=1', { Accept: '*/*' });
    expect(type).toContain('application/atom+xml');
    expect(parseXml(text).child('count', M)?.text).toBe('4');
    expect(text).toContain('<d:Title xml:space="preserve"> moss </d:Title>');
    expect(text).toContain('<d:Pages m:type="Edm.Int32" m:null="true"/>');
    expect((await get('Books?$format=json', ATOM)).type).toContain('json');
    expect((await get('Books?$format=atom')).type).toContain('atom');
    expect((await get('Books', { Accept: 'text/html,application/xml;q=0.9,*/*;q=0.8' })).type).toMatch(
      /^application\/xml/,
    );
    expect((await get('Books', { Accept: 'application/json;odata=verbose, */*' })).type).toContain('json');
    expect((await get('Books?$format=csv')).status).toBe(415);
    expect((await get('Books', { MaxDataServiceVersion: '1.0' })).d).toHaveLength(4);
  });

  test('paths follow keys and navigation properties to values', async () => {
    const { get, ids } = await serve();
    expect(await ids("Authors('ann')/Books")).toEqual([1, 2]);
    expect(await ids('Books()/')).toEqual([1, 2, 3, 4]);
    expect((await get("Copies(Shelf='A',BookID=3)/Book/Author/Mentor/Name")).d).toEqual({ Name: "Ann O'Neil" });
    expect((await get("Authors(Code='ann')/Books(2)/Price/$value")).text).toBe('7.50');
    expect((await get("Authors('ann')/Books/$count?$filter=InPrint")).text).toBe('1');
    expect((await get('Books/$count?$skip=1&$top=2')).text).toBe('2');
  });

  test('each entity is found again at the address that it gives', async () => {
    const { get, root } = await serve();
    for (const entity of [...(await get('Authors')).d.results, ...(await get('Copies')).d.results]) {
      expect((await get(entity.__metadata.uri.slice(root.length))).d).toEqual(entity);
    }
  });

  test('$expand nests, and $select chooses at each level', async () => {
    const { get } = await serve();
    const { d } = await get("Authors('ann')?$expand=Books/Copies,Mentor&$select=Mentor,Books/Title,Books/Copies");
    expect(Object.keys(d)).toEqual(['__metadata', 'Mentor', 'Books']);
    expect(d.Mentor).toBeNull();
    expect(Object.keys(d.Books.results[0])).toEqual(['__metadata', 'Title', 'Copies']);
    expect(d.Books.results[0].Copies.results.map(({ Weight }) => Weight)).toEqual([0.5, -1.5]);
    expect((await get('Books(1)?$expand=Author&$select=*')).d.Author).toHaveProperty('__deferred');
  });

  test.each([
    ['Bookz', 404, "Did you mean 'Books'?"],
    ['Books(9)', 404, 'no Book at Books(9)'],
    ['Books(9)/Copies', 404, 'no Book at Books(9)'],
    ["Authors('bo')/Books(1)", 404, 'no Book'],
    ['Books(4)/Author', 404, 'no Author'],
    ['Books(3)/Pages/$value', 404, 'is null'],
    ['Books(1)/constructor', 404, 'no property'],
    ["Books('1')", 400, 'Edm.Int32'],
    ['Authors(ann)', 400, 'single quotes'],
    ['Copies(BookID=1)', 400, "Copies(BookID=…,Shelf='…')"],
    ['Books/Title', 400, 'many entities'],
    ['Books(1)?$top=1', 400, '$top does not apply'],
    ['Books?$top=-1', 400, 'whole number'],
    ['Books?$top=1&$top=2', 400, 'twice'],
    ['Books?$fliter=true', 400, "'$filter'"],
    ['Books?$select=Author/Name', 400, '$expand'],
    ['Books?$expand=Title', 400, 'plain value'],
    ['Books?$expand=Author/Books/Author/Books/Author', 400, 'maxExpandDepth'],
    [`Books?$expand=${Array(9).fill('Author')}`, 400, 'maxExpandCount'],
    ['$batch', 501, '$batch'],
    ['Books(1)/$links/Author', 501, '$links'],
    ['Books?$skiptoken=1', 501, '$skiptoken'],
  ])('%s is refused with %i', async (path, status, reason) => {
    const { get } = await serve();
    expect(await get(path)).toMatchObject({ status, error: expect.stringContaining(reason) });
    expect(parseXml((await get(path, ATOM)).text).child('message', M)?.text).toContain(reason);
  });

  test('maxResults counts expanded entities too', async () => {
    const { get } = await serve({ limits: { maxResults: 4 } });
    expect((await get('Books')).status).toBe(200);
    expect((await get('Books?$expand=Author')).error).toContain('maxResults, 4');
  });

  test('awkward names and damaged text are served', async () => {
    const { get, ids } = await serve({
      sql: `CREATE TABLE "Order ""Lines""" ("select" INT PRIMARY KEY, __proto__ TEXT, "1 a" TEXT, Big INT);
        INSERT INTO "Order ""Lines""" VALUES (1, 'p', CAST(x'61ff0062' AS TEXT), 1), (2, '', '', 1 << 40);
        CREATE TABLE NoKey (a)`,
    });
    expect((await get('')).d.EntitySets).toEqual(['Order__Lines_']);
    expect(await ids("Order__Lines_?$filter=C__proto__ eq 'p' and select eq 1")).toEqual([1]);
    expect((await get('Order__Lines_(1)')).d.C1_a).toBe('a\ufffd\0b');
    expect(await get('Order__Lines_(2)')).toMatchObject({ status: 500, error: expect.stringContaining('in Big') });
  });
});
