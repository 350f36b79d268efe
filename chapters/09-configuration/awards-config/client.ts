import { createChannel, loadConfig } from 'wcf-workshop';
import { IAwardService } from '../../06-sessions/awards/contract.ts';

const marks = { Jim: 46, Mike: 73, Stefan: 92, Arthur: 24 };
const peopleToTest = Object.entries(marks).map(([Name, Mark]) => ({
  Name,
  Mark,
}));

export async function runClient(): Promise<void> {
  const config = loadConfig(new URL('Client.config', import.meta.url));
  const passMark = Number(config.appSettings.get('PassMark'));

  for (const name of ['Web', 'Campus']) {
    await using client = createChannel(IAwardService, config, name);
    await client.SetPassMark({ passMark });
    const awarded = await client.GetAwardedPeople({ peopleToTest });
    const names = awarded.map(({ Name }) => Name).join(', ');
    console.log(`${name}: above ${passMark} are ${names}`);
  }
}
