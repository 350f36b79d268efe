import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  DataServiceHost,
  observeMessages,
  observeServiceErrors,
  parseConfig,
  serviceAuthorization,
  serviceCredentials,
} from '../../../shared/runtime/index.ts';
import { scratchFolder } from '../../scratch-folder.ts';
import { LIBRARY, serve } from './library.ts';

function hostOf(prepare: (path: string) => void) {
  const path = join(scratchFolder(), 'library.db');
  prepare(path);
  class Library {
    static initializeService = (config) => config.setEntitySetAccessRule('*', 'allRead');
    createDataSource = () => path;
  }
  const host = new DataServiceHost(Library, { baseAddresses: ['http://127.0.0.1:0/'] });
  onTestFinished(() => host.abort());
  return host;
}

describe('DataServiceHost', () => {
  test('has a webHttpBinding endpoint, is traced, and closes its database', async () => {
    const { host, db, get } = await serve();
    const lines: unknown[] = [];
    onTestFinished(observeMessages(({ http }) => lines.push(http?.line)));
    await get('Books(1)');
    expect(lines).toEqual(['GET /Library/Books(1)', '200 OK']);
    expect(host.endpoints).toMatchObject([
      { binding: { name: 'webHttpBinding' }, contract: { name: 'IRequestHandler' } },
    ]);
    await host.close();
    expect(db.open).toBe(false);
  });

  test('opens a file by its path, in any of SQLite’s encodings', async () => {
    const host = hostOf((path) => new Database(path).exec(`PRAGMA encoding = 'UTF-16be'; ${LIBRARY}`));
    await host.open();
    expect(await (await fetch(`${host.endpoints[0]?.address}Authors('bo')/Name/$value`)).text()).toBe('Бо Émile');
  });

  test('refuses a missing file, and one that is no database', async () => {
    await expect(hostOf(() => {}).open()).rejects.toThrow('There is no database at');
    await expect(hostOf((path) => writeFileSync(path, 'x'.repeat(999))).open()).rejects.toThrow('not a database');
  });

  test('takes its binding from a config file', async () => {
    const config = parseConfig(`<configuration><system.serviceModel>
      <bindings><webHttpBinding><binding name="big" maxReceivedMessageSize="200000"/></webHttpBinding></bindings>
      <services><service name="Town.Library">
        <endpoint binding="webHttpBinding" bindingConfiguration="big" contract="System.Data.Services.IRequestHandler"/>
      </service></services></system.serviceModel></configuration>`);
    const { send } = await serve({ options: { config } });
    expect((await send('POST', 'Books', { Title: 'x'.repeat(100_000) })).status).toBe(201);
  });

  test("keeps to its binding's login and its host's authorization", async () => {
    const config = parseConfig(`<configuration><system.serviceModel>
      <bindings><webHttpBinding><binding>
        <security mode="TransportCredentialOnly"><transport clientCredentialType="Basic"/></security>
      </binding></webHttpBinding></bindings></system.serviceModel></configuration>`);
    const behaviors = [
      serviceCredentials({ validator: (_name, password) => password === 'open' }),
      serviceAuthorization({ checkAccess: (identity) => identity?.name === 'ann' }),
    ];
    const { get } = await serve({ options: { config, behaviors } });
    const statusAs = async (login) => (await get('Books', { Authorization: `Basic ${btoa(login)}` })).status;
    expect([await statusAs('ann:shut'), await statusAs('bo:open'), await statusAs('ann:open')]).toEqual([
      401, 403, 200,
    ]);
  });

  test('an unexpected error is a 500 that keeps its cause for the host', async () => {
    const { db, get } = await serve();
    const errors: string[] = [];
    onTestFinished(observeServiceErrors(({ error }) => errors.push(error.message)));
    db.exec('DROP TABLE Copies');
    expect(await get('Copies')).toMatchObject({ status: 500, error: expect.not.stringContaining('no such table') });
    expect(errors).toEqual([expect.stringContaining('no such table')]);
    expect((await get('Books')).status).toBe(200);
  });
});
