import {
  createChannel,
  netHttpBinding,
  netTcpBinding,
  wsHttpBinding,
} from 'wcf-workshop';
import { ITimetable } from './contract.ts';

const lines = {
  Northern: {
    binding: wsHttpBinding(),
    address: 'http://localhost:8001/Northern',
  },
  Island: {
    binding: netTcpBinding(),
    address: 'net.tcp://localhost:8002/Island/v2',
  },
  Strait: {
    binding: netHttpBinding(),
    address: 'http://localhost:8003/Strait',
  },
};

export async function nextSailing(
  line: keyof typeof lines,
  port: string,
): Promise<string> {
  const { binding, address } = lines[line];
  await using client = createChannel(ITimetable, binding, address);
  return await client.NextSailing({ port });
}

export async function runClient(): Promise<void> {
  for (const line of ['Northern', 'Island', 'Strait'] as const) {
    console.log(`${line}, from Oban: ${await nextSailing(line, 'Oban')}`);
  }
}
