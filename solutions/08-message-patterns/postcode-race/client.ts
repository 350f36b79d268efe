import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { IPostcodes } from './contract.ts';

export async function findTown(
  postcode: string,
  addresses: string[],
): Promise<string> {
  const controller = new AbortController();
  const calls = addresses.map(async (address) => {
    await using client = createChannel(
      IPostcodes,
      basicHttpBinding(),
      address,
    );
    const { signal } = controller;
    return await client.GetTown({ postcode }, { signal });
  });
  const town = await Promise.any(calls);
  controller.abort();
  return town;
}

export async function runClient(): Promise<void> {
  const town = await findTown('8001', [
    'http://localhost:8000/Postcodes/slow',
    'http://localhost:8000/Postcodes/broken',
    'http://localhost:8000/Postcodes/quick',
  ]);
  console.log(`8001 is in ${town}.`);
}
