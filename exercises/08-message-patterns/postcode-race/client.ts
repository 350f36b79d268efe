import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { IPostcodes } from './contract.ts';

export async function findTown(
  postcode: string,
  addresses: string[],
): Promise<string> {
  throw new Error('findTown is not written yet.');
}

export async function runClient(): Promise<void> {
  const town = await findTown('8001', [
    'http://localhost:8000/Postcodes/slow',
    'http://localhost:8000/Postcodes/broken',
    'http://localhost:8000/Postcodes/quick',
  ]);
  console.log(`8001 is in ${town}.`);
}
