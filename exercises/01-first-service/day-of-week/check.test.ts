import { expect } from 'vitest';
import { basicHttpBinding, type Client, DateTime } from 'wcf-workshop';
import { check, closeAfterCheck, connect, hostService } from 'wcf-workshop/testing';
import { IDayService } from './contract.ts';
import { startHost } from './host.ts';
import { DayService } from './service.ts';

const address = 'http://localhost:8300/Calendar/days';

async function expectDays(client: Client<typeof IDayService>, days: Record<string, string>): Promise<void> {
  for (const [date, name] of Object.entries(days)) {
    expect(await client.GetDayOfWeek({ date: DateTime.parse(date) }), `the day of ${date}`).toBe(name);
  }
}

check('GetDayOfWeek names all seven days in Bulgarian', 3, async () => {
  const { client } = await hostService(DayService, IDayService);
  await expectDays(client, {
    '2026-12-20': 'неделя',
    '2024-01-01': 'понеделник',
    '2000-02-29': 'вторник',
    '2025-01-01': 'сряда',
    '1970-01-01': 'четвъртък',
    '1999-12-31': 'петък',
    '2026-12-26': 'събота',
  });
});

check('the day is that of the date as written, in any time zone', 1, async () => {
  const { client } = await hostService(DayService, IDayService);
  await expectDays(client, {
    '2026-12-20T00:30:00+02:00': 'неделя',
    '2026-12-20T00:10:00+13:00': 'неделя',
    '2026-12-20T23:50:00-11:00': 'неделя',
    '2026-12-21T23:59:59Z': 'понеделник',
  });
});

check('startHost opens the service at http://localhost:8300/Calendar/days', 3, async () => {
  const host = await startHost();
  expect(host, 'what startHost returned').toBeDefined();
  const { state } = closeAfterCheck(host);
  const answer = await connect(IDayService, basicHttpBinding(), address).GetDayOfWeek({
    date: DateTime.parse('2026-12-20'),
  });
  expect(answer, 'the answer from that address').not.toBe('');
  expect(state, 'the state of the host when startHost returned (is an await missing?)').toBe('opened');
});
