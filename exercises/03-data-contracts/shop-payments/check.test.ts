import { expect } from 'vitest';
import {
  basicHttpBinding,
  type Client,
  Decimal,
  dataContract,
  decimal,
  operation,
  ServiceHost,
  serviceContract,
  string,
} from 'wcf-workshop';
import { answering, captureOutput, check, closeAfterCheck, connect, guard, hostService } from 'wcf-workshop/testing';
import { runClient } from './client.ts';
import { ITill } from './contract.ts';
import { Till } from './service.ts';

const clrNamespace = 'Till';
const Payment = dataContract('Payment', { Amount: decimal }, { clrNamespace, knownTypes: () => [Card, Voucher] });
const Card = dataContract('CardPayment', { LastDigits: string }, { clrNamespace, base: Payment });
const Voucher = dataContract('VoucherPayment', { Code: string }, { clrNamespace, base: Payment });
const Expected = serviceContract('ITill', { Pay: operation({ params: { payment: Payment }, returns: string }) });

async function connectOtherTill(): Promise<Client<typeof Expected>> {
  const { address } = await hostService(Till, ITill);
  return connect(Expected, basicHttpBinding(), address);
}

check('the client sends its voucher as a VoucherPayment', 3, async () => {
  const host = closeAfterCheck(new ServiceHost(Till));
  host.addEndpoint(Expected, basicHttpBinding(), 'http://localhost:8000/Till');
  await host.open();
  for (const code of ['SPRING', 'GIFT-77']) {
    const lines = await captureOutput(() => runClient(answering(code)));
    expect(lines, 'what the client prints').toContain(`Paid 10.00 with the voucher ${code}`);
  }
});

check('the service accepts a voucher from another till', 3, async () => {
  const till = await connectOtherTill();
  const payment = Voucher.create({ Amount: Decimal.parse('5.25'), Code: 'WELCOME' });
  expect(await till.Pay({ payment }), 'the receipt for a voucher').toBe('Paid 5.25 with the voucher WELCOME');
});

guard('cards and cash still work', async () => {
  const till = await connectOtherTill();
  const Amount = Decimal.parse('3.10');
  const card = Card.create({ Amount, LastDigits: '0005' });
  expect(await till.Pay({ payment: card }), 'the receipt for a card').toBe('Paid 3.10 by the card ending in 0005');
  expect(await till.Pay({ payment: { Amount } }), 'the receipt for cash').toBe('Paid 3.10 in cash');
});
