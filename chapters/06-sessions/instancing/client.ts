import {
  type Binding,
  basicHttpBinding,
  createChannel,
  netTcpBinding,
} from 'wcf-workshop';
import { ICounter } from './contract.ts';

const servers = [
  [netTcpBinding(), 'net.tcp://localhost:8080'],
  [basicHttpBinding(), 'http://localhost:8000'],
] as const;

export async function runClient(): Promise<void> {
  for (const mode of ['perCall', 'perSession', 'single']) {
    for (const [binding, server] of servers) {
      const first = await countThrice(binding, `${server}/${mode}`);
      const second = await countThrice(binding, `${server}/${mode}`);
      const label = mode.padEnd(12) + binding.name.padEnd(18);
      console.log(`${label}first: ${first.padEnd(7)} second: ${second}`);
    }
  }
}

/** Makes three calls on a new channel. */
async function countThrice(
  binding: Binding,
  address: string,
): Promise<string> {
  await using client = createChannel(ICounter, binding, address);
  return `${await client.Next()} ${await client.Next()} ${await client.Next()}`;
}
