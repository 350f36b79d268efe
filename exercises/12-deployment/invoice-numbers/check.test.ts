import fs, { readdirSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import Database from 'libsql';
import { expect, vi } from 'vitest';
import { basicHttpBinding, dataDirectory } from 'wcf-workshop';
import { afterCheck, check, connect, guard, startSite } from 'wcf-workshop/testing';
import { IInvoices } from './contract.ts';

async function openSite() {
  const site = await startSite(new URL('.', import.meta.url), { log() {} });
  const client = connect(IInvoices, basicHttpBinding(), `${site.address}Invoices.svc`);
  return { site, next: (shop: string) => client.NextNumber({ shop }) };
}

/** Calls `listener` before each prepared statement, unless a transaction or a lock file would keep others out. */
function beforeEachStatement(listener: () => void): void {
  const { prepare } = Database.prototype;
  const hasLockFile = (): boolean => readdirSync(dataDirectory()).some((name) => !/\.db(-\w+)?$/.test(name));
  const spy = vi.spyOn(Database.prototype, 'prepare').mockImplementation(function (this: Database.Database, sql) {
    const statement = prepare.call(this, sql);
    for (const method of ['run', 'get', 'all'] as const) {
      const original = statement[method].bind(statement);
      const watched = (...values: unknown[]): unknown => {
        if (!this.inTransaction && !hasLockFile()) listener();
        return original(...values);
      };
      Object.assign(statement, { [method]: watched });
    }
    return statement;
  });
  afterCheck(() => spy.mockRestore());
}

const dataFiles = (): string => readdirSync(dataDirectory(), { recursive: true }).join();

/** Calls `listener` after each read of a data file. */
function afterEachRead(listener: () => void): void {
  const { readFileSync } = fs;
  const spy = vi.spyOn(fs, 'readFileSync').mockImplementation((path, options) => {
    const content = readFileSync(path, options);
    if (String(path).startsWith(dataDirectory())) listener();
    return content;
  });
  syncBuiltinESMExports();
  afterCheck(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
}

/**
 * Here both versions share one thread, which hides the gaps between steps. This gives a way to ask one version for a
 * number while the other cuts in after that many of its SQL statements or reads, as a second process might.
 */
async function openRivals(): Promise<(shop: string, gap: number) => Promise<number[]>> {
  let cutIn = (_stepsDone: number): void => {};
  let steps = 0;
  let filesAtRest = '';
  beforeEachStatement(() => cutIn(steps++));
  // A file that has appeared since the call began may be a lock.
  afterEachRead(() => dataFiles() === filesAtRest && cutIn(++steps));
  const { next } = await openSite();
  const { Invoices } = await import(new URL('service.ts?rival', import.meta.url).href);
  const rival = new Invoices();
  afterCheck(() => rival[Symbol.dispose]?.());
  return async (shop, gap) => {
    const rivals: number[] = [];
    steps = 0;
    filesAtRest = dataFiles();
    cutIn = (stepsDone) => {
      if (stepsDone !== gap) return;
      cutIn = () => {};
      rivals.push(rival.NextNumber({ shop }));
    };
    const own = await next(shop).catch(() =>
      expect.unreachable('A call failed when the other version answered one between two of its steps.'),
    );
    return [own, ...(await Promise.all(rivals))];
  };
}

check('the numbers go on after a recycle', 3, async () => {
  const { site, next } = await openSite();
  for (const shop of ['Florist', 'Florist', 'Cobbler']) await next(shop);
  await site.reload();
  expect(await next('Florist'), "the florist's third number").toBe(3);
  expect(await next('Cobbler'), "the cobbler's second number").toBe(2);
  expect(readdirSync(dataDirectory()).length, 'the number of files in dataDirectory()').toBeGreaterThan(0);
});

check('a number is stored before it is returned', 2, async () => {
  const globals = new Set(Object.keys(globalThis));
  const neverClosed = await openSite();
  await neverClosed.next('Tailor');
  // A crash ends the process, and its global variables with it.
  for (const name of Object.keys(globalThis)) if (!globals.has(name)) Reflect.deleteProperty(globalThis, name);
  const { next } = await openSite();
  expect(await next('Tailor'), 'the second number, after a crash that leaves only the files').toBe(2);
});

check('two versions that run at once share one sequence', 2, async () => {
  const [one, other] = [await openSite(), await openSite()];
  const numbers = [];
  for (const { next } of [one, other, one, one, other]) numbers.push(await next('Grocer'));
  expect(numbers, 'the numbers from two versions, called in turn').toEqual([1, 2, 3, 4, 5]);
  const together = await Promise.all([one, other, one, other, one, other].map(({ next }) => next('Baker')));
  expect(together.sort(), 'the numbers from two versions, called at the same moment').toEqual([1, 2, 3, 4, 5, 6]);

  const race = await openRivals();
  for (const gap of [1, 2, 3]) {
    const given = [...(await race(`Stall ${gap}`, gap)), ...(await race(`Stall ${gap}`, gap))].sort();
    expect(given, 'the numbers when one version answers a call between two steps of the other').toEqual(
      given.map((_, index) => index + 1),
    );
  }
});

guard('each shop counts up from 1', async () => {
  const { next } = await openSite();
  const numbers = [];
  for (const shop of ["Mo's 24/7", 'Deli', "Mo's 24/7"]) numbers.push(await next(shop));
  expect(numbers, "the numbers for Mo's 24/7, Deli, and Mo's 24/7 again").toEqual([1, 1, 2]);
});
