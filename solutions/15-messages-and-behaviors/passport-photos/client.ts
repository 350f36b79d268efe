import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { IPhotoDesk } from './contract.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  const size = Number(await ask('Size of the photo in bytes?', '60000'));
  const photo = new Uint8Array(size).fill(200);

  await using client = createChannel(
    IPhotoDesk,
    basicHttpBinding({ messageEncoding: 'mtom' }),
    'http://localhost:8200/Passports/bytes',
  );
  console.log(await client.Submit({ applicant: 'Ada', photo }));
}
