import { type Client, createChannel } from 'wcf-workshop';
import { IDiaries } from './contract.ts';
import { forPatients, forTheDisplay } from './endpoints.ts';
import { publishedCertificate } from './published.ts';

/** A user's client; without a name, one for the display's endpoint. */
export function connectAs(userName?: string): Client<typeof IDiaries> {
  const { binding, address } = userName ? forPatients : forTheDisplay;
  const credentials = {
    userName,
    password: `${userName}-sleeps`,
    trustedCertificate: publishedCertificate(),
  };
  return createChannel(IDiaries, binding, address, { credentials });
}

export async function runClient(): Promise<void> {
  await using mia = connectAs('mia');
  await using noah = connectAs('noah');
  await using stranger = connectAs();
  const read = (client: Client<typeof IDiaries>): Promise<string> =>
    client.Read({ owner: 'mia' }).then(String, String);

  await mia.Write({ owner: 'mia', entry: 'Slept five hours.' });
  console.log(`mia reads her own diary: ${await read(mia)}`);
  console.log(`noah reads mia's diary: ${await read(noah)}`);
  console.log(`A stranger reads it over TCP: ${await read(stranger)}`);
}
