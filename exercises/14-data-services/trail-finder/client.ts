import { findTrails } from './search.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  const park = await ask('Which park?', 'High Moor');
  const maxKm = Number(await ask('At most how many km?', '10'));
  const page = Number(await ask('Which page?', '1'));
  const { names, total } = await findTrails(park, maxKm, page);
  console.log(`${total} trails. Page ${page}: ${names.join(', ')}`);
}
