import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { IInvoices } from './contract.ts';
import { recycle } from './host.ts';

export async function runClient(): Promise<void> {
  await using client = createChannel(
    IInvoices,
    basicHttpBinding(),
    'http://localhost:8000/Invoices.svc',
  );
  const shop = 'Bakery';
  console.log(`Invoice ${await client.NextNumber({ shop })}`);
  console.log(`Invoice ${await client.NextNumber({ shop })}`);
  await recycle(); // The night passes.
  console.log(`Invoice ${await client.NextNumber({ shop })}`);
}
