import {
  basicHttpBinding,
  createChannel,
  FaultException,
} from 'wcf-workshop';
import { IPayslips } from './contract.ts';

export async function runClient(): Promise<void> {
  await using client = createChannel(
    IPayslips,
    basicHttpBinding(),
    'http://localhost:8500/Payroll/payslips',
  );
  for (const year of [2025, 2031, 2019]) {
    await show(`GetNetPay ${year}`, client.GetNetPay({ year }));
  }
  await show('CountPayslips 2019', client.CountPayslips({ year: 2019 }));
}

async function show(label: string, call: Promise<number>): Promise<void> {
  try {
    console.log(`${label}: ${await call}`);
  } catch (error) {
    if (!(error instanceof FaultException)) throw error;
    console.log(`${label}: ${error.reason}`);
  }
}
