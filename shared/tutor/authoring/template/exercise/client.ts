import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { IGreeter } from './contract.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  const name = await ask('Name?', 'Ada');
  const address = 'http://localhost:8000/Greeter';
  await using client = createChannel(IGreeter, basicHttpBinding(), address);
  console.log(await client.Greet({ name }));
}
