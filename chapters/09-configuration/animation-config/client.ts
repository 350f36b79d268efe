import { createChannel, loadConfig } from 'wcf-workshop';
import { IAppControlService } from '../../07-self-hosting/animation/contract.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  const config = loadConfig(new URL('Client.config', import.meta.url));
  await using client = createChannel(IAppControlService, config);
  const foreTo = await ask('Colour?', 'yellow');
  await client.SetRadius({ radius: 100, foreTo, seconds: 3 });
  await ask('Press Enter to finish.', '');
}
