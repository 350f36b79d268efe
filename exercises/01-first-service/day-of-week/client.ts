import { basicHttpBinding, createChannel, DateTime } from 'wcf-workshop';
import { IDayService } from './contract.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  const date = DateTime.parse(await ask('Date?', '2026-12-20'));
  await using client = createChannel(
    IDayService,
    basicHttpBinding(),
    'http://localhost:8300/Calendar/days',
  );
  console.log(await client.GetDayOfWeek({ date }));
}
