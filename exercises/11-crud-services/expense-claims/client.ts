import {
  basicHttpBinding,
  createChannel,
  DateTime,
  Decimal,
} from 'wcf-workshop';
import { IExpenses } from './contract.ts';

export async function runClient(): Promise<void> {
  await using client = createChannel(
    IExpenses,
    basicHttpBinding(),
    'http://localhost:8000/Expenses',
  );
  const submit = (amount: string): Promise<number> => {
    const Amount = Decimal.parse(amount);
    return client.Submit({
      claim: { ID: 0, Employee: 'Noor', Amount, PaidOn: null },
    });
  };
  const id = await submit('18.50');
  await submit('0.10');
  await submit('0.20');

  const when = DateTime.parse('2026-03-31T17:00:00+02:00');
  console.log(`Paid: ${await client.MarkPaid({ id, when })}`);
  const claim = await client.GetClaim({ id });
  console.log(`Claim ${id}: ${claim?.Amount}, paid on ${claim?.PaidOn}`);
  console.log(`Still owed: ${await client.GetOwed({ employee: 'Noor' })}`);
}
