import { createChannel, netTcpBinding } from 'wcf-workshop';
import { IAppControlService } from './contract.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

const stages = [
  { name: 'the sun', radius: 100, foreTo: 'yellow', seconds: 3 },
  { name: 'a red giant', radius: 200, foreTo: 'Red', seconds: 5 },
  { name: 'a neutron star', radius: 50, foreTo: 'AliceBlue', seconds: 2 },
];

export async function runClient(ask: Ask): Promise<void> {
  await using client = createChannel(
    IAppControlService,
    netTcpBinding(),
    'net.tcp://localhost:8081/AppControlService',
  );
  for (const { name, radius, foreTo, seconds } of stages) {
    await ask(`Press Enter for ${name}.`, '');
    await client.SetRadius({ radius, foreTo, seconds });
  }
  await ask('Press Enter to finish.', '');
}
