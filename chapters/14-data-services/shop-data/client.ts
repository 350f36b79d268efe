import { show } from './show.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

const root = 'http://localhost:8000/Shop';

const tour = [
  'Products?$select=ProductName,UnitPrice&$top=3',
  "Customers('ALFKI')/City",
  "Customers('ALFKI')/Orders?$select=OrderID,Freight",
  'Products?$filter=UnitPrice gt 20&$select=ProductName,UnitPrice',
  'Employees',
];

export async function runClient(ask: Ask): Promise<void> {
  for (const path of tour) await get(path);
  await changeProducts();
  for (;;) {
    const path = await ask('Another path, or Enter to stop?', '');
    if (path.trim() === '') return;
    await get(path.trim());
  }
}

async function get(path: string): Promise<void> {
  const response = await fetch(`${root}/${path}`, {
    headers: { Accept: 'application/json' },
  });
  await show(`GET ${path}`, response);
}

async function changeProducts(): Promise<void> {
  const created = await send('POST', `${root}/Products`, {
    ProductName: 'Fig vinegar',
    UnitPrice: '11.20',
  });
  const address = created.headers.get('Location');
  if (!address) return;
  await send('MERGE', address, { UnitPrice: '9.90' });
  await send('DELETE', address);
  await send('DELETE', `${root}/Orders(1001)`);
}

async function send(
  method: string,
  address: string,
  entity?: object,
): Promise<Response> {
  const response = await fetch(address, {
    method,
    headers: {
      Accept: 'application/json',
      'Content-Type': 'application/json',
    },
    body: entity && JSON.stringify(entity),
  });
  await show(`${method} ${address.slice(root.length + 1)}`, response);
  return response;
}
