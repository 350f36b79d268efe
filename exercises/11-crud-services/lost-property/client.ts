import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { ILostProperty } from './contract.ts';

export async function runClient(): Promise<void> {
  await using client = createChannel(
    ILostProperty,
    basicHttpBinding(),
    'http://localhost:8000/Lost',
  );
  const item = { Tag: 0, Description: 'Umbrella', Station: 'York' };
  const tag = await client.HandIn({ item });
  console.log('Handed in:', await client.Find({ tag }));

  await client.Amend({ item: { ...item, Tag: tag, Station: 'Leeds' } });
  console.log('Sent on:', await client.Find({ tag }));

  console.log('Collected:', await client.Collect({ tag }));
  console.log('The next tag:', await client.HandIn({ item }));
}
