import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { IGardenCentre } from './contract.ts';

export async function runClient(): Promise<void> {
  await using client = createChannel(
    IGardenCentre,
    basicHttpBinding(),
    'http://localhost:8000/Garden',
  );
  const fern = await client.AddProduct({ name: 'Fern', inStock: 12 });
  await client.AddProduct({ name: 'Trowel', inStock: 4 });

  const removed = await client.RemoveProduct({ product: fern });
  console.log(`Removed Fern: ${removed}`);
  const names = (await client.GetProducts()).map(({ Name }) => Name);
  console.log(`Still on sale: ${names.join(', ')}`);
}
