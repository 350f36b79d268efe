import { expect } from 'vitest';
import { DateTime, Decimal } from 'wcf-workshop';
import { check, hostService } from 'wcf-workshop/testing';
import { IExpenses } from './contract.ts';
import { Expenses } from './service.ts';

const friday = DateTime.parse('2026-05-08T09:15:00.1234567+05:30');

async function openOffice() {
  const { client, host } = await hostService(Expenses, IExpenses);
  const submit = (Employee: string, amount: string) =>
    client.Submit({ claim: { ID: 0, Employee, Amount: Decimal.parse(amount), PaidOn: null } });
  return { client, host, submit };
}

check('a new claim is unpaid, has an id of its own, and survives a restart', 2, async () => {
  const before = await openOffice();
  const first = await before.submit('Ben', '7');
  const claim = { ID: first, Employee: "Siobhán O'Neill", Amount: Decimal.parse('12'), PaidOn: friday };
  const second = await before.client.Submit({ claim });
  expect(second, 'the id of a second claim, sent with the ID of the first').not.toBe(first);
  await before.host.close();

  const { client } = await openOffice();
  expect(await client.GetClaim({ id: first }), 'the first claim').toMatchObject({ ID: first, Employee: 'Ben' });
  expect(await client.GetClaim({ id: second }), 'the second claim, which was sent with a PaidOn').toMatchObject({
    ID: second,
    Employee: claim.Employee,
    PaidOn: null,
  });
  expect(await client.GetClaim({ id: 404 }), 'GetClaim for an unknown id').toBeNull();
});

check('amounts come back exactly', 2, async () => {
  const { client, submit } = await openOffice();
  for (const amount of ['18.50', '300', '0.001', '12345678901234567.89']) {
    const claim = await client.GetClaim({ id: await submit('Ben', amount) });
    expect(claim?.Amount.toString(), `the Amount of a claim for ${amount}`).toBe(amount);
  }
});

check('MarkPaid pays one claim, once, and keeps the exact time', 2, async () => {
  const { client, submit } = await openOffice();
  const [id, other] = [await submit('Ben', '5'), await submit('Ben', '6')];
  expect(await client.MarkPaid({ id, when: friday }), 'MarkPaid for an unpaid claim').toBe(true);
  expect(await client.MarkPaid({ id, when: DateTime.parse('2027-01-01') }), 'MarkPaid for it again').toBe(false);
  expect(await client.MarkPaid({ id: 404, when: friday }), 'MarkPaid for an unknown id').toBe(false);
  expect((await client.GetClaim({ id }))?.PaidOn?.toString(), 'its PaidOn').toBe(friday.toString());
  expect((await client.GetClaim({ id: other }))?.PaidOn, "another claim's PaidOn").toBeNull();
});

check("GetOwed is the exact total of an employee's unpaid claims", 2, async () => {
  const { client, submit } = await openOffice();
  await client.MarkPaid({ id: await submit("D'Souza", '40'), when: friday });
  for (const amount of ['0.1', '0.2']) await submit("D'Souza", amount);
  for (const amount of ['90071992547409.91', '0.02']) await submit('Ben', amount);
  for (const [employee, total] of [
    ["D'Souza", '0.3'],
    ['Ben', '90071992547409.93'],
    ['Nobody', '0'],
  ] as const) {
    const owed = await client.GetOwed({ employee });
    if (!owed.equals(total)) expect(owed.toString(), `what ${employee} is owed`).toBe(total);
  }
});
