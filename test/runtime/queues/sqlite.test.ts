import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Database from 'libsql';
import { beforeEach, describe, expect, test } from 'vitest';
import { dataDirectory } from '../../../shared/runtime/index.ts';
import { useDataFolder } from './data-folder.ts';
import { postOffice } from './post-office.ts';
import { queueSuite } from './suite/index.ts';

beforeEach(useDataFolder);

queueSuite(() => undefined);

describe('the file', () => {
  function queueFile() {
    mkdirSync(join(dataDirectory(), 'queues'), { recursive: true });
    return join(dataDirectory(), 'queues', 'queues.db');
  }

  function write(sql: string) {
    const db = new Database(queueFile());
    db.exec(sql);
    db.close();
  }

  test.each([
    ['a newer version', () => write('PRAGMA application_id = 0x57434651; PRAGMA user_version = 2')],
    ["another program's", () => write('CREATE TABLE pets (name)')],
    ['not a database', () => writeFileSync(queueFile(), 'Dear diary, '.repeat(100))],
  ])('is refused unharmed: %s', async (reason, prepare) => {
    prepare();
    const before = readFileSync(queueFile());
    const office = postOffice(undefined);
    await expect(office.post('a')).rejects.toThrow(reason);
    await expect(office.serve()).rejects.toThrow(queueFile());
    expect(readFileSync(queueFile()).equals(before)).toBe(true);
  });

  test.skipIf(process.platform === 'win32')('is made again when it has been deleted', async () => {
    const office = postOffice(undefined);
    await office.post('old');
    rmSync(dirname(queueFile()), { recursive: true });
    await office.post('new');
    expect(await (await office.serve()).seen(1)).toEqual(['new']);
  });

  test('a send waits for another writer, until its sendTimeout', async () => {
    const office = postOffice(undefined);
    const [hasty, patient] = [office.client({ sendTimeout: 30 }), office.client()];
    await Promise.all([hasty.open(), patient.open()]);
    const rival = new Database(queueFile());
    rival.exec('BEGIN IMMEDIATE');
    const sent = patient.Post({ text: 'patient' });
    await expect(hasty.Post({ text: 'hasty' })).rejects.toMatchObject({ name: 'TimeoutException' });
    rival.close();
    await sent;
    expect(await office.length()).toBe(1);
  });
});
