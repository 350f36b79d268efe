import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { IDoors } from './contract.ts';
import { publishedCertificate } from './published.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  const credentials = {
    userName: await ask('Name?', 'omar'),
    password: await ask('Password?', 'night watch'),
    trustedCertificate: publishedCertificate(),
  };
  await using doors = createChannel(
    IDoors,
    basicHttpBinding({
      security: {
        mode: 'transport',
        transport: { clientCredentialType: 'basic' },
      },
    }),
    'https://localhost:8443/Doors',
    { credentials },
  );
  console.log(await doors.OpeningHours().catch(String));
  console.log(await doors.OpenGallery().catch(String));
  console.log(await doors.OpenVault().catch(String));
}
