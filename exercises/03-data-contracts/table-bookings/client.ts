import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { ITablesV1 } from './version-1.ts';

/** The old app. */
export async function runClient(): Promise<void> {
  await using client = createChannel(
    ITablesV1,
    basicHttpBinding(),
    'http://localhost:8000/Tables',
  );
  const accepted = await client.Book({ booking: { Name: 'Noor', Pax: 4 } });
  console.log(
    `A table for ${accepted.Pax}, in the name of ${accepted.Name}.`,
  );
}
