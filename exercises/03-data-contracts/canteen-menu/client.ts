import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { IMenu } from './contract.ts';

/** A screen, which shows whatever it is sent. */
export async function runClient(): Promise<void> {
  await using client = createChannel(
    IMenu,
    basicHttpBinding(),
    'http://localhost:8000/Menu',
  );
  const dish = await client.GetDish({ day: 'Monday' });
  for (const [name, value] of Object.entries(dish)) {
    console.log(`${name}: ${value}`);
  }
}
