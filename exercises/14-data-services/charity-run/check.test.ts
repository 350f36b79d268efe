import { expect } from 'vitest';
import { DataServiceHost } from 'wcf-workshop';
import { check, closeAfterCheck } from 'wcf-workshop/testing';
import { openDatabase } from './database.ts';
import { startHost } from './host.ts';
import { CharityRun } from './service.ts';

const root = 'http://localhost:8000/Run/data';

/** The learner's rules on next year's database, hosted here so that they are judged apart from the host. */
class NextYear extends CharityRun {
  override createDataSource() {
    const db = openDatabase();
    db.exec('CREATE TABLE BankAccounts (Number TEXT PRIMARY KEY)');
    return db;
  }
}

async function hostRules(): Promise<void> {
  await closeAfterCheck(new DataServiceHost(NextYear, { baseAddresses: [root] })).open();
}

/** Tries each of the six things that a rule can grant, and lists those that work. */
async function allowedOn(set: string, key: string, fresh = {}): Promise<string[]> {
  const one = `${set}(${key})`;
  const tries = [
    ['list', 'GET', set],
    ['look one up', 'GET', one],
    ['add', 'POST', set],
    ['MERGE', 'MERGE', one],
    ['PUT', 'PUT', one],
    ['delete', 'DELETE', one],
  ] as const;
  const allowed: string[] = [];
  for (const [name, method, path] of tries) {
    const body = method === 'GET' ? undefined : JSON.stringify(method === 'POST' ? fresh : {});
    const { status } = await fetch(`${root}/${path}`, {
      method,
      body,
      headers: { 'Content-Type': 'application/json' },
    });
    if (status !== 403 && status !== 404) allowed.push(name);
  }
  return allowed;
}

check('Runners can only be read, and Cheers read and added', 2, async () => {
  await hostRules();
  expect(await allowedOn('Runners', '1'), 'what callers can do with Runners').toEqual(['list', 'look one up']);
  expect(await allowedOn('Cheers', '1'), 'what callers can do with Cheers').toEqual(['list', 'look one up', 'add']);
});

check('Pledges can only be added', 1, async () => {
  await hostRules();
  expect(await allowedOn('Pledges', '1'), 'what callers can do with Pledges').toEqual(['add']);
});

check('a locker can only be looked up and merged', 1, async () => {
  await hostRules();
  const allowed = await allowedOn('Lockers', "'k7Qx2m'", { Code: 'new' });
  expect(allowed, 'what callers can do with Lockers').toEqual(['look one up', 'MERGE']);
});

check('four sets are visible, even when the database gains a table', 1, async () => {
  await hostRules();
  const { d } = (await (await fetch(`${root}/?$format=json`)).json()) as { d: { EntitySets: string[] } };
  expect(d.EntitySets, 'the sets that the service lists').toEqual(['Cheers', 'Lockers', 'Pledges', 'Runners']);
});

check('startHost opens the service at http://localhost:8000/Run/data', 2, async () => {
  const host = closeAfterCheck(await startHost());
  expect(host.state, 'the state of the host when startHost returned').toBe('opened');
  expect((await fetch(`${root}/$metadata`)).status, `the status of ${root}/$metadata`).toBe(200);
  expect(host.description.name, 'the class that is hosted').toBe('CharityRun');
});
