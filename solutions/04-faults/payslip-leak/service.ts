import { FaultCode, FaultException, type Service } from 'wcf-workshop';
import { readPayslips } from './archive.ts';
import { IPayslips } from './contract.ts';

export class Payslips implements Service<typeof IPayslips> {
  static contracts = [IPayslips];

  GetNetPay({ year }: { year: number }): number {
    try {
      const amounts = readPayslips(year);
      if (amounts.length === 0) {
        throw new FaultException(`There are no payslips for ${year}.`);
      }
      return amounts.reduce((sum, amount) => sum + amount);
    } catch (error) {
      if (error instanceof FaultException) throw error;
      console.error(String(error));
      throw new FaultException(
        'Payslips are unavailable. Try again later.',
        { code: FaultCode.receiver() },
      );
    }
  }

  CountPayslips({ year }: { year: number }): number {
    return readPayslips(year).length;
  }
}
