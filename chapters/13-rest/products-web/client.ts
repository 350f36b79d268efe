import {
  createChannel,
  WebFaultException,
  webHttpBinding,
} from 'wcf-workshop';
import { IProduct } from '../../11-crud-services/products/contract.ts';

const address = 'http://localhost:8000/Products/web';

export async function runClient(): Promise<void> {
  await withFetch();
  await withChannel();
}

/** Any program can do this. It needs neither the contract nor the runtime. */
async function withFetch(): Promise<void> {
  const found = await fetch(`${address}/Category/102`);
  console.log(`GET: ${found.status} ${await found.text()}`);

  const created = await fetch(`${address}/Products`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ ProductName: 'Tripod', ProductPrice: '59.00' }),
  });
  const { ProductID } = (await created.json()) as { ProductID: number };
  const removed = await fetch(`${address}/Products?id=${ProductID}`, {
    method: 'DELETE',
  });
  console.log(
    `POST: ${created.status}, then DELETE: ${await removed.text()}`,
  );
}

async function withChannel(): Promise<void> {
  await using client = createChannel(IProduct, webHttpBinding(), address);
  try {
    await client.FindCategoryByID({ categoryID: '999' });
  } catch (error) {
    if (!(error instanceof WebFaultException)) throw error;
    console.log(`GET: ${error.statusCode} ${error.detail}`);
  }
}
