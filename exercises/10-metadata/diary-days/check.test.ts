import { readdirSync } from 'node:fs';
import { expect } from 'vitest';
import { basicHttpBinding, DateTime, ServiceHost } from 'wcf-workshop';
import { afterCheck, answering, captureOutput, check, closeAfterCheck, recordMessages } from 'wcf-workshop/testing';
import { runClient } from './client.ts';
import { startHost } from './host.ts';
import * as proxy from './proxy.ts';
import { IDayService } from './their-side/calendar.ts';

const usualAddress = 'http://localhost:8300/Calendar/days';

/** Stands in for the service, with an answer that no client could work out for itself. */
async function openStandIn(day: string, address: string): Promise<void> {
  const host = closeAfterCheck(new ServiceHost({ GetDayOfWeek: () => day }));
  host.addEndpoint(IDayService, basicHttpBinding(), address);
  await host.open();
}

/** Gives the proxy another address, as running svcutil after a move would, and then loads the client afresh. */
async function clientAfterMove(address: string): Promise<typeof runClient> {
  const endpoint = proxy.endpoints.BasicHttpBinding_IDayService;
  endpoint.address = address;
  afterCheck(() => {
    endpoint.address = usualAddress;
  });
  return (await import(new URL('client.ts?moved', import.meta.url).href)).runClient;
}

check('proxy.ts is a generated client for IDayService', 2, async () => {
  closeAfterCheck(await startHost());
  expect(Object.keys(proxy), 'what proxy.ts exports (has svcutil written it?)').toContain('createDayServiceClient');
  const client = closeAfterCheck(proxy.createDayServiceClient());
  expect(await client.GetDayOfWeek({ date: DateTime.parse('2024-01-01') }), 'the day of 2024-01-01').toBe('понеделник');
});

check('runClient prints the day that the service gives for the date', 4, async () => {
  const host = closeAfterCheck(await startHost());
  const { requests } = recordMessages();
  for (const [date, day] of Object.entries({
    '2026-12-20': 'неделя',
    '2000-02-29': 'вторник',
    '1999-12-31': 'петък',
  })) {
    expect(await captureOutput(() => runClient(answering(date))), 'what was printed').toEqual([`${date}: ${day}`]);
    expect(requests.at(-1)?.xml ?? 'no request', 'the last request that the service got').toContain(date);
  }
  await host.close();
  await openStandIn('Sonntag', usualAddress);
  const lines = await captureOutput(() => runClient(answering('2026-12-20')));
  expect(lines, 'what was printed when the service answered in German').toEqual(['2026-12-20: Sonntag']);

  // With svcutil's --config, the client rightly takes the address from that file instead.
  if (readdirSync(new URL('.', import.meta.url)).some((name) => name.endsWith('.config'))) return;
  const newAddress = 'http://localhost:8301/Calendar/days';
  await openStandIn('dimanche', newAddress);
  const runMoved = await clientAfterMove(newAddress);
  if ((await captureOutput(() => runMoved(answering('2026-12-20')))).includes('2026-12-20: Sonntag')) {
    expect.unreachable('proxy.ts got a new address, and client.ts still called the old one. Write no address there.');
  }
});
