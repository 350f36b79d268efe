import { basicHttpBinding, createChannel, Decimal } from 'wcf-workshop';
import { CardPayment, ITill, VoucherPayment } from './contract.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  const code = await ask('Voucher code?', 'SPRING');
  await using client = createChannel(
    ITill,
    basicHttpBinding(),
    'http://localhost:8000/Till',
  );

  const card = CardPayment.create({
    Amount: Decimal.parse('24.90'),
    LastDigits: '4242',
  });
  console.log(await client.Pay({ payment: card }));

  const voucher = VoucherPayment.create({
    Amount: Decimal.parse('10.00'),
    Code: code,
  });
  console.log(await client.Pay({ payment: voucher }));
}
