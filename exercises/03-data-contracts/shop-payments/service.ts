import type { Service } from 'wcf-workshop';
import {
  CardPayment,
  ITill,
  type Payment,
  VoucherPayment,
} from './contract.ts';

export class Till implements Service<typeof ITill> {
  static contracts = [ITill];

  Pay({ payment }: { payment: Payment }): string {
    const paid = `Paid ${payment.Amount}`;
    if (CardPayment.is(payment)) {
      return `${paid} by the card ending in ${payment.LastDigits}`;
    }
    if (VoucherPayment.is(payment)) {
      return `${paid} with the voucher ${payment.Code}`;
    }
    return `${paid} in cash`;
  }
}
