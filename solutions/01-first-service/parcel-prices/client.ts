import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { IParcels } from './contract.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  const country = await ask('To which country?', 'Norway');
  const grams = Number(await ask('Weight in grams?', '1500'));

  await using client = createChannel(
    IParcels,
    basicHttpBinding(),
    'http://localhost:8200/Courier/parcels',
  );
  if (await client.DeliversTo({ country })) {
    const cents = await client.GetPrice({ country, grams });
    console.log(`Price: ${cents} cents`);
  } else {
    console.log(`No delivery to ${country}`);
  }
}
