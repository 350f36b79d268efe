import { expect } from 'vitest';
import { basicHttpBinding } from 'wcf-workshop';
import { check, connect, expectJson, guard, send, startSite } from 'wcf-workshop/testing';
import { ISnow } from './contract.ts';

async function openSite(): Promise<string> {
  const site = await startSite(new URL('.', import.meta.url), { log() {} });
  return `${site.address}Snow.svc`;
}

check('the app gets JSON', 3, async () => {
  const service = await openSite();
  const ridge = await expectJson(200, 'GET', `${service}/web/slopes/Ridge`);
  expect(ridge, 'the JSON at slopes/Ridge').toEqual({ Name: 'Ridge', Depth: 140, IsOpen: true });
  expect(await expectJson(200, 'GET', `${service}/web/slopes`), 'the JSON at slopes').toHaveLength(2);
});

check('a sign that asks for XML gets XML', 2, async () => {
  const headers = { Accept: 'application/xml' };
  const { status, body } = await send('GET', `${await openSite()}/web/slopes/Meadow`, { headers });
  expect(status, 'the status of GET web/slopes/Meadow').toBe(200);
  expect(body, 'the body, for Accept: application/xml').toContain('<Depth>25</Depth>');
});

check('web/help lists the operations', 2, async () => {
  const { status, body } = await send('GET', `${await openSite()}/web/help`);
  expect(status, 'the status of GET web/help').toBe(200);
  expect(body, 'the help page').toContain('slopes/{name}');
});

guard('the hotels can still call it over SOAP', async () => {
  const hotel = connect(ISnow, basicHttpBinding(), await openSite());
  expect((await hotel.GetSlope({ name: 'Ridge' })).Depth, "the Ridge's depth").toBe(140);
});
