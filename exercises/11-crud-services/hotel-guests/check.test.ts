import Database from 'libsql';
import { expect, vi } from 'vitest';
import { afterCheck, check, guard, hostService } from 'wcf-workshop/testing';
import { IReception } from './contract.ts';
import { openDatabase } from './database.ts';
import { Reception } from './service.ts';

const awkward = ["Peter O'Toole", 'Dwayne "Rock" J.', "d'Arcy'); --", 'Zoë 100%?'];
const strangers = ["nobody' OR '1'='1", 'nobody" OR "1"="1', '%', 'Peter OToole'];

/** Opens the service with guests already in rooms 1, 2 and so on. */
async function openHotel(guests: string[]) {
  const db = openDatabase();
  afterCheck(() => db.close());
  for (const [index, name] of guests.entries()) db.prepare('INSERT INTO guests VALUES (?, ?)').run(name, index + 1);
  const { client } = await hostService(Reception, IReception);
  return { client, names: () => db.prepare('SELECT name FROM guests ORDER BY room').pluck().all() };
}

/** Watches the SQL that is run from now on. Gives a test that no guest's name was part of it. */
function watchStatements(): () => void {
  const spies = [vi.spyOn(Database.prototype, 'prepare'), vi.spyOn(Database.prototype, 'exec')];
  for (const spy of spies) afterCheck(() => spy.mockRestore());
  return () => {
    const pasted = spies.flatMap(({ mock }) => mock.calls.map(([sql]) => sql)).find((sql) => sql.includes('Toole'));
    if (pasted) expect.unreachable(`The name is still part of the statement. Pass it as a parameter: ${pasted}`);
  };
}

check('any name is stored exactly as it was sent', 2, async () => {
  const { client, names } = await openHotel([]);
  const expectNoneWasPasted = watchStatements();
  for (const [index, name] of awkward.entries()) await client.CheckIn({ name, room: index + 1 });
  expect(names(), 'the names in the guests table').toEqual(awkward);
  expectNoneWasPasted();
});

check('a name finds only that guest', 2, async () => {
  const { client } = await openHotel(awkward);
  const expectNoneWasPasted = watchStatements();
  for (const name of strangers) expect(await client.FindRoom({ name }), `the room of ${name}`).toBeNull();
  for (const [index, name] of awkward.entries()) {
    expect(await client.FindRoom({ name }), `the room of ${name}`).toBe(index + 1);
  }
  expectNoneWasPasted();
});

check('a name checks out only that guest', 2, async () => {
  const { client, names } = await openHotel(awkward);
  const expectNoneWasPasted = watchStatements();
  for (const name of strangers) expect(await client.CheckOut({ name }), `checking out ${name}`).toBe(false);
  for (const [index, name] of awkward.entries()) {
    expect(await client.CheckOut({ name }), `checking out ${name}`).toBe(true);
    expect(names(), 'the guests who are left').toEqual(awkward.slice(index + 1));
  }
  expectNoneWasPasted();
});

guard('a plain name still checks in and out', async () => {
  const { client } = await openHotel([]);
  await client.CheckIn({ name: 'Tom Lee', room: 31 });
  expect(await client.FindRoom({ name: 'Tom Lee' }), 'the room of Tom Lee').toBe(31);
  expect(await client.CheckOut({ name: 'Tom Lee' }), 'checking out Tom Lee').toBe(true);
});
