import { expect } from 'vitest';
import { basicHttpBinding, DateTime, ServiceHost } from 'wcf-workshop';
import { answering, captureOutput, check, closeAfterCheck, recordMessages } from 'wcf-workshop/testing';
import { runClient } from './client.ts';
import { startHost } from './host.ts';
import * as proxy from './proxy.ts';
import { IDayService } from './their-side/calendar.ts';

/** Stands where the service would, with an answer that no client could work out for itself. */
async function openStandIn(day: string): Promise<void> {
  const host = closeAfterCheck(new ServiceHost({ GetDayOfWeek: () => day }));
  host.addEndpoint(IDayService, basicHttpBinding(), 'http://localhost:8300/Calendar/days');
  await host.open();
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
  await openStandIn('Sonntag');
  const lines = await captureOutput(() => runClient(answering('2026-12-20')));
  expect(lines, 'what was printed when the service answered in German').toEqual(['2026-12-20: Sonntag']);
});
