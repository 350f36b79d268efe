import { expect } from 'vitest';
import { basicHttpBinding, type Client, FaultException } from 'wcf-workshop';
import { captureOutput, check, closeAfterCheck, connect, errorFrom, guard, recordMessages } from 'wcf-workshop/testing';
import { IPayslips } from './contract.ts';
import { startHost } from './host.ts';

async function openPayslips(): Promise<Client<typeof IPayslips>> {
  closeAfterCheck(await startHost());
  return connect(IPayslips, basicHttpBinding(), 'http://localhost:8500/Payroll/payslips');
}

async function faultFrom(call: Promise<number>, what: string): Promise<FaultException> {
  const error = await errorFrom(call, what);
  if (!(error instanceof FaultException)) throw error;
  return error;
}

check("when the archive is down, GetNetPay sends the receiver's fault", 3, async () => {
  const client = await openPayslips();
  const { replies } = recordMessages();
  for (const year of [2019, 1998]) {
    const { reason, code } = await faultFrom(client.GetNetPay({ year }), `GetNetPay for ${year}`);
    expect(reason, `the reason that the caller hears for ${year}`).toBe('Payslips are unavailable. Try again later.');
    expect(code.name, 'the side that the fault blames').toBe('Receiver');
  }
  if (replies.some(({ xml }) => xml.includes('hunter2'))) expect.unreachable('The password is still in the reply.');
});

check("the archive's own error is written to the service's console", 1, async () => {
  const client = await openPayslips();
  const lines = await captureOutput(() => errorFrom(client.GetNetPay({ year: 2019 }), 'GetNetPay for 2019'));
  expect(lines.join('\n'), 'what the service printed').toContain('Login failed');
});

check('the host does not reveal errors that nothing catches', 2, async () => {
  const host = closeAfterCheck(await startHost());
  expect(host.description.includeExceptionDetailInFaults, "the host's includeExceptionDetailInFaults").toBe(false);
  const client = connect(IPayslips, basicHttpBinding(), 'http://localhost:8500/Payroll/payslips');
  const { reason } = await faultFrom(client.CountPayslips({ year: 2019 }), 'CountPayslips for 2019');
  expect(reason, 'the reason that the caller of CountPayslips hears').not.toContain('hunter2');
});

guard("good years are answered, and an empty year is still the caller's mistake", async () => {
  const client = await openPayslips();
  expect(await client.GetNetPay({ year: 2025 }), 'GetNetPay for 2025').toBe(6450);
  expect(await client.CountPayslips({ year: 2025 }), 'CountPayslips for 2025').toBe(3);
  const { reason, code } = await faultFrom(client.GetNetPay({ year: 2031 }), 'GetNetPay for 2031');
  expect(reason, 'the reason that the caller hears for 2031').toBe('There are no payslips for 2031.');
  expect(code.name, 'the side that this fault blames').toBe('Sender');
});
