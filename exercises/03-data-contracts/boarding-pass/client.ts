import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { IGate } from './contract.ts';

const passengers = [
  { Name: 'Amelia Earhart', Bags: 2, Seat: '12A' },
  { Name: 'Bessie Coleman', Bags: 0, Seat: null },
];

export async function runClient(): Promise<void> {
  await using client = createChannel(
    IGate,
    basicHttpBinding(),
    'http://localhost:8000/Gate',
  );
  for (const passenger of passengers) {
    console.log(await client.PrintPass({ passenger }));
  }
}
