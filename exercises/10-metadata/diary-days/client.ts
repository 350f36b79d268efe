import { DateTime } from 'wcf-workshop';

type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  const text = await ask('Date?', '2026-12-20');
  console.log(`${text}: ?`);
}
