import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { IDocks } from './contract.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  const station = await ask('Station?', 'Harbour');
  await using client = createChannel(
    IDocks,
    basicHttpBinding(),
    'http://localhost:8000/Bikes/docks',
  );
  const count = await client.FreeBikes({ station });
  console.log(`Free bikes at ${station}: ${count}`);
}
