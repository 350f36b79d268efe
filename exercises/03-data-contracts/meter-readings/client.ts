import {
  basicHttpBinding,
  createChannel,
  DateTime,
  Decimal,
} from 'wcf-workshop';
import { IGrid, type Reading } from './contract.ts';

export async function runClient(): Promise<void> {
  const reading: Reading = {
    meter: 'M-4471',
    time: DateTime.parse('2026-03-01T08:00:00Z'),
    energy: Decimal.parse('1520.50'),
    remark: null,
  };
  await using client = createChannel(
    IGrid,
    basicHttpBinding(),
    'http://localhost:8000/Grid',
  );
  console.log(await client.Report({ reading }));
}
