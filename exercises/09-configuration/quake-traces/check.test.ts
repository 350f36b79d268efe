import { expect } from 'vitest';
import { type Client, wsHttpBinding } from 'wcf-workshop';
import { check, closeAfterCheck, connect, errorFrom } from 'wcf-workshop/testing';
import { ITraceUpload } from './contract.ts';
import { startHost } from './host.ts';

function clientOf(endpoint: string): Client<typeof ITraceUpload> {
  const binding = wsHttpBinding({ reliableSession: { enabled: true } });
  return connect(ITraceUpload, binding, `http://localhost:8940/Quakes/${endpoint}`);
}

const traceOf = (length: number): { trace: string } => ({ trace: '7'.repeat(length) });

check('a station can send long traces, in one session', 4, async () => {
  closeAfterCheck(await startHost());
  const station = clientOf('stations');
  expect(await station.Append(traceOf(70_000)), 'the total after one trace').toBe(70_000);
  expect(await station.Append(traceOf(497_000)), 'the total after two').toBe(567_000);
});

check("the stations' limit is raised, but not past 1,000,000 bytes", 1, async () => {
  closeAfterCheck(await startHost());
  const station = clientOf('stations');
  await station.Append(traceOf(70_000));
  await errorFrom(station.Append(traceOf(1_000_001)), 'a message of more than 1,000,000 bytes');
});

check('a school still has its session, and cannot send what a station can', 2, async () => {
  closeAfterCheck(await startHost());
  await clientOf('stations').Append(traceOf(70_000));
  const school = clientOf('schools');
  await school.Append(traceOf(100));
  expect(await school.Append(traceOf(60_000)), "the school's total").toBe(60_100);
  await errorFrom(school.Append(traceOf(70_000)), "a school's message of 70,000 bytes");
});
