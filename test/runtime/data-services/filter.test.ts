import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { serve } from './library.ts';

const filter = (text, set = 'Books') => `${set}?$filter=${encodeURIComponent(text)}`;

describe('$filter and $orderby', () => {
  test('operators, literals and functions pick the right books', async () => {
    const { ids } = await serve();
    const cases = {
      'Price gt 20': [3],
      'Price ge 20M and Price le 20.0d': [1],
      'BookID eq 1 or BookID eq 2 and not InPrint': [1, 2],
      '(BookID eq 1 or BookID eq 2) and not InPrint': [2],
      'BookID add 2 mul 3 eq 7L': [1],
      'BookID sub 1 sub 1 eq 1': [3],
      '-BookID lt -3': [4],
      'Pages div 40 eq 2': [2],
      'Price div 8 eq 2.5M': [1],
      'Price mod 2 eq 1.5': [2],
      'Price add 0.2M eq 20.3M': [3],
      'Pages mod 2 eq 1': [4],
      'Pages gt 50 eq false': [3, 4],
      'Pages eq null': [3],
      'Pages ne 90': [1, 3, 4],
      'not (Pages gt 50)': [3, 4],
      'Author eq null': [4],
      "Author/Mentor/Name eq 'Ann O''Neil'": [3],
      "substringof('%', Title)": [2],
      "substringof('r', Title) eq true": [1],
      "startswith(Title, 'R') or endswith(Title, 'ous')": [1, 4],
      "endswith(Title, '')": [1, 2, 3, 4],
      "indexof(Title, 'v') eq 2 and length(Title) eq 6": [1],
      "substring(Title, 5) eq 'Salt' or substring(Title, 0, 2) eq 'An'": [2, 4],
      "toupper(trim(Title)) eq 'MOSS'": [3],
      "tolower(Author/Name) eq 'бо émile'": [3],
      "concat(replace(Title, 'vers', 'ng'), '!') eq 'Ring!'": [1],
      'round(Price) eq 8 and floor(Price) eq 7': [2],
      'ceiling(Price) eq 21 and floor(-Price) eq -21': [3],
      "Author/Born eq datetime'1950-03-04T00:00'": [1, 2],
      "Author/Born gt datetime'1971-12-31T23:59:57.5'": [3],
      'year(Author/Born) eq 1971 and month(Author/Born) eq 12 and day(Author/Born) eq 31': [3],
      'hour(Author/Born) eq 23 and minute(Author/Born) eq 59 and second(Author/Born) eq 58': [3],
      [Array.from({ length: 200 }, (_, at) => `BookID eq ${at + 4}`).join(' or ')]: [4],
    };
    for (const [text, expected] of Object.entries(cases)) expect(await ids(filter(text)), text).toEqual(expected);
  });

  test('a filter cannot widen the path that it is on', async () => {
    expect(await (await serve()).ids(filter('false or true', "Authors('bo')/Books"))).toEqual([3]);
  });

  test('ordering comes before paging, and the count before both', async () => {
    const { ids, get } = await serve();
    expect(await ids('Books?$orderby=Price desc')).toEqual([3, 1, 2, 4]);
    expect(await ids('Books?$orderby=Author/Name desc,length(Title) desc')).toEqual([3, 2, 1, 4]);
    expect(await ids('Books?$top=2&$skip=1&$orderby=Price')).toEqual([2, 1]);
    expect((await get('Books?$filter=InPrint&$top=0&$inlinecount=allpages')).d).toEqual({ results: [], __count: '3' });
  });

  test('what cannot be evaluated is refused with the reason', async () => {
    const { get } = await serve();
    const cases = {
      'Price > 5': 'an operator such as eq',
      'Price gt': 'ends',
      "Title eq 'x": 'closing quote',
      'Title eq "x"': 'single quotes',
      'Title eq 5': 'Edm.String and Edm.Int32',
      'not Price gt 5': 'brackets',
      'title eq null': "Did you mean 'Title'?",
      Price: 'true or false',
      "contains(Title, 'a')": 'substringof',
      'substring(Title, 1.5) eq null': 'substring(Edm.String, Edm.Int32)',
      'Copies/Weight eq 1': 'many entities',
      "Author/Born eq datetime'2026-02-30T00:00'": 'not a dateTime',
      'BookID eq 99999999999999999999': 'Edm.Int64',
      'BookID eq 1; DROP TABLE Books': "';'",
      [`${'('.repeat(26)}true${')'.repeat(26)}`]: 'more than 25 deep',
      [`${'floor('.repeat(20)}Price${')'.repeat(20)} eq 1`]: 'too many functions',
      [`replace(Title, 'a', '${'a'.repeat(101)}') eq ''`]: '100 times',
      [`true${' or true'.repeat(500)}`]: 'more than 1000',
    };
    for (const [text, reason] of Object.entries(cases)) {
      expect(await get(filter(text)), text).toMatchObject({ status: 400, error: expect.stringContaining(reason) });
    }
    expect((await get(filter('Copies/any(c: true)'))).status).toBe(501);
  });

  test('the deepest expressions are answered or refused, and never break the service', async () => {
    const { get } = await serve();
    const nest = (open, inner, close) => open.repeat(23) + inner + close.repeat(23);
    for (const text of [
      `${nest('tolower(', 'Title', ')')} eq 'é'`,
      nest('(true and ', 'true', ')'),
      `${nest('(', 'Price', ' mod 2)')} eq 1`,
    ]) {
      expect([200, 400], text).toContain((await get(filter(text))).status);
    }
  });

  const long = `replace(concat(Title,'${'a'.repeat(1000)}'),'a','${'a'.repeat(100)}')`;
  const letters = String.fromCharCode(...Array.from({ length: 700 }, (_, index) => 0x100 + index));
  test.each([
    ['a long text in functions that repeat their argument', `floor(floor(floor(length(${long})))) eq 1`],
    ['a long search in a long text', `substringof('${'a'.repeat(4000)}b',concat(Title,'${'a'.repeat(9000)}'))`],
    ['many letters to change, many times', `Title eq '${letters}'${" or tolower(Title) eq 'a'".repeat(20)}`],
  ])('%s is refused before it runs', async (_what, text) => {
    const { get } = await serve();
    expect(await get(filter(text))).toMatchObject({ status: 400, error: expect.stringContaining('too much work') });
  });

  test('a search for many words, whatever their case, is not too much work', async () => {
    const { ids } = await serve();
    const words = 'съешь же ещё этих мягких французских булок да выпей чаю бо'.split(' ');
    const text = words.map((word) => `substringof('${word}',tolower(Author/Name))`).join(' or ');
    expect(await ids(filter(text))).toEqual([3]);
  });

  test.each([
    ["Authors('a)", /^The key of Authors has a text with no closing quote/],
    ["Authors(guid'a')", /^The key of Authors has a value that cannot be read\. 'a' is not an Edm.Guid/],
  ])('the error for %s is a sentence', async (path, expected) => {
    expect((await (await serve()).get(path)).error).toMatch(expected);
  });

  test('any text is only ever a value', async () => {
    const { send, ids } = await serve();
    const pieces = fc.constantFrom(
      "'",
      '"',
      ';',
      '--',
      ' OR 1=1',
      '?1',
      '%',
      '&',
      '#',
      '+',
      '\\',
      '{0}',
      'é',
      '😀',
      ')',
    );
    const titles = fc.array(pieces, { minLength: 1 }).map((parts) => parts.join(''));
    const property = fc.asyncProperty(titles, async (Title) => {
      const { d } = await send('POST', 'Books', { Title });
      expect(await ids(filter(`Title eq '${Title.replaceAll("'", "''")}'`))).toEqual([d.BookID]);
      await send('DELETE', `Books(${d.BookID})`);
    });
    await fc.assert(property, { seed: 14, numRuns: 25 });
  });

  test('no jumble of words is an internal error', async () => {
    const { get } = await serve();
    const words = `Price Title Author Author/Born InPrint null true 1 2.5 'a' ( ) , - not eq lt and or add div mod length( floor( year(`;
    const property = fc.asyncProperty(
      fc.array(fc.constantFrom(...words.split(' ')), { maxLength: 5 }),
      async (parts) => {
        for (const option of ['$filter', '$orderby']) {
          expect([200, 400, 501]).toContain((await get(`Books?${option}=${parts.join(' ')}`)).status);
        }
      },
    );
    await fc.assert(property, { seed: 14, numRuns: 100 });
  });
});
