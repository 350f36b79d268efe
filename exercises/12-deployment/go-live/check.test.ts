import { expect } from 'vitest';
import { loadConfig, ServiceHost, wsHttpBinding } from 'wcf-workshop';
import { captureOutput, check, closeAfterCheck, connect, guard, startSite } from 'wcf-workshop/testing';
import { runClient } from './client.ts';
import { IMembers } from './contract.ts';
import { openDatabase } from './database.ts';

async function membersFromSite(): Promise<string[]> {
  const site = await startSite(new URL('.', import.meta.url), { log() {} });
  return connect(IMembers, wsHttpBinding(), `${site.address}Members.svc/ws`).GetMembers();
}

check("the client calls the site's endpoint", 3, async () => {
  const host = closeAfterCheck(new ServiceHost({ GetMembers: () => ['Olu', 'Pia'] }));
  host.addEndpoint(IMembers, wsHttpBinding(), 'http://localhost:8090/Members.svc/ws');
  await host.open();
  expect(await captureOutput(runClient), 'what the client prints').toContain('2 members');
});

check('the service reads the live database', 3, async () => {
  const db = openDatabase('Data Source=|DataDirectory|members.db');
  db.exec("INSERT INTO members VALUES ('Ama'), ('Bo')");
  db.close();
  expect(await membersFromSite(), 'GetMembers, when members.db holds Ama and Bo').toEqual(['Ama', 'Bo']);
});

guard("the site's endpoint and the other connection string are as they were", async () => {
  await membersFromSite();
  const { connectionStrings } = loadConfig(new URL('Web.config', import.meta.url));
  expect(connectionStrings.get('Reports'), 'the connection string Reports').toBe(
    'Data Source=|DataDirectory|reports.db',
  );
});
