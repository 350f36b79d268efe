import { describe, expect, test } from 'vitest';
import { serve } from './library.ts';

describe('access rules', () => {
  test('without a rule nothing is visible', async () => {
    const { get } = await serve({ rules: {} });
    expect((await get('')).d.EntitySets).toEqual([]);
    expect((await get('$metadata')).text).not.toMatch(/Book|Author|Cop/);
    expect((await get('Books')).status).toBe(404);
  });

  test('no road leads to a hidden set, and no error names it', async () => {
    const { get, send } = await serve({ rules: { Authors: 'none', '*': 'all' } });
    expect((await get('$metadata')).text).not.toMatch(/Author(?!ID)/);
    expect((await get('Books(1)')).d).not.toHaveProperty('Author');
    expect((await get('Authorz')).error).not.toContain('Authors');
    for (const path of ['Authors', "Authors('ann')", 'Books(1)/Author']) expect((await get(path)).status).toBe(404);
    for (const query of ['$expand=Book/Author', "$filter=Book/Author/Name eq 'x'", '$orderby=Book/Author/Name']) {
      expect(await get(`Copies?${query}`)).toMatchObject({
        status: 400,
        error: expect.stringContaining('no property'),
      });
    }
    expect((await send('MERGE', 'Books(1)/Author', { Name: 'x' })).status).toBe(404);
    expect((await send('POST', 'Books', { Title: 'x', Author: { Name: 'x' } })).status).toBe(400);
  });

  test.each([
    ['readMultiple', 'GET', 'Books'],
    ['readMultiple', 'GET', 'Books/$count'],
    ['readMultiple', 'GET', "Authors('ann')/Books"],
    ['readMultiple', 'GET', 'Authors?$expand=Books&$select=Name'],
    ['readSingle', 'GET', 'Books(1)'],
    ['readSingle', 'GET', 'Books(1)/Title/$value'],
    ['readSingle', 'GET', 'Books(1)/Author'],
    ['readSingle', 'GET', 'Copies?$expand=Book'],
    ['readSingle', 'GET', "Copies/$count?$filter=Book/Author/Name eq 'x'"],
    ['readSingle', 'GET', 'Copies?$orderby=Book/Price'],
    ['readSingle', 'MERGE', 'Books(1)/Author', {}],
    ['writeAppend', 'POST', 'Books', { Title: 'x' }],
    ['writeAppend', 'POST', "Authors('ann')/Books", { Title: 'x' }],
    ['writeReplace', 'PUT', 'Books(1)', { Title: 'x' }],
    ['writeReplace', 'PUT', 'Books(1)/Title', { Title: 'x' }],
    ['writeReplace', 'DELETE', 'Books(1)/Price/$value'],
    ['writeMerge', 'MERGE', "Copies(BookID=1,Shelf='A')/Book", { Title: 'x' }],
    ['writeDelete', 'DELETE', 'Books(1)'],
  ])('%s on Books is what %s %s needs', async (right, method, path, body = undefined) => {
    const all = ['readSingle', 'readMultiple', 'writeAppend', 'writeReplace', 'writeMerge', 'writeDelete'];
    const without = await serve({ rules: { '*': 'all', Books: all.filter((each) => each !== right) } });
    expect(await without.send(method, path, body)).toMatchObject({
      status: 403,
      error: expect.stringContaining(right),
    });
    const only = await serve({ rules: { '*': 'all', Books: right } });
    expect((await only.send(method, path, body)).status).toBeLessThan(300);
  });

  test('X-HTTP-Method needs the right of the method that it names', async () => {
    const { send } = await serve({ rules: { Books: 'writeAppend' } });
    expect((await send('POST', 'Books(2)', {}, { 'X-HTTP-Method': 'DELETE' })).status).toBe(403);
  });

  test.each(['none', 'allRead'])('a deletion does not cascade into a set with %s', async (Copies) => {
    const { send, db } = await serve({ rules: { Books: 'all', Copies } });
    expect((await send('DELETE', 'Books(1)')).status).toBe(403);
    expect((await send('DELETE', 'Books(2)')).status).toBe(204);
    expect(db.prepare('SELECT * FROM Copies').all()).toHaveLength(3);
  });

  test('a misspelt set or right stops the host from opening', async () => {
    await expect(serve({ rules: { Book: 'all' } })).rejects.toThrow("Did you mean 'Books'?");
    await expect(serve({ rules: { Books: 'AllRead' } })).rejects.toThrow("'AllRead' is not a right");
  });
});
