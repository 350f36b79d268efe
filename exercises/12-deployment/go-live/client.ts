import { createChannel, loadConfig } from 'wcf-workshop';
import { IMembers } from './contract.ts';

export async function runClient(): Promise<void> {
  const config = loadConfig(new URL('App.config', import.meta.url));
  await using client = createChannel(IMembers, config);
  const members = await client.GetMembers();
  console.log(`${members.length} members`);
  for (const name of members) console.log(name);
}
