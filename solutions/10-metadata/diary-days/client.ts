import { DateTime } from 'wcf-workshop';
import { createDayServiceClient } from './proxy.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  const text = await ask('Date?', '2026-12-20');
  await using client = createDayServiceClient();
  const day = await client.GetDayOfWeek({ date: DateTime.parse(text) });
  console.log(`${text}: ${day}`);
}
