import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { IArchive } from './contract.ts';

const address = 'http://localhost:8000/Archive';

export async function store(name: string, scan: Uint8Array): Promise<void> {
  await using client = createChannel(IArchive, basicHttpBinding(), address);
  await client.Store({ name, scan });
}

export async function retrieve(name: string): Promise<Uint8Array> {
  const binding = basicHttpBinding({ maxReceivedMessageSize: 1_500_000 });
  await using client = createChannel(IArchive, binding, address);
  return await client.Retrieve({ name });
}

export async function runClient(): Promise<void> {
  await store('letter-1893', new Uint8Array(1_000_000));
  console.log('Stored.');
  const scan = await retrieve('letter-1893');
  console.log(`Retrieved ${scan.length} bytes.`);
}
