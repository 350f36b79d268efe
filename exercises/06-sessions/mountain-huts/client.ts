import { createChannel, netTcpBinding } from 'wcf-workshop';
import { IHuts } from './contract.ts';

async function book(walker: string, hut: string): Promise<void> {
  await using client = createChannel(
    IHuts,
    netTcpBinding(),
    'net.tcp://localhost:8080/Huts',
  );
  const isBooked = await client.Book({ hut, walker });
  console.log(`${walker} ${isBooked ? 'has' : 'cannot have'} ${hut}`);
}

export async function runClient(): Promise<void> {
  await Promise.all([book('Ann', 'Eagle Hut'), book('Ben', 'Eagle Hut')]);
}
