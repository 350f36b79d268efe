import { basicHttpBinding, createChannel } from 'wcf-workshop';
import { ILab } from './contract.ts';
import { publishedCertificate } from './published.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  const sample = await ask('Sample?', 'S-104');
  await using client = createChannel(
    ILab,
    basicHttpBinding({
      security: {
        mode: 'transport',
        transport: { clientCredentialType: 'none' },
      },
    }),
    'https://localhost:8443/Lab',
    { credentials: { trustedCertificate: publishedCertificate() } },
  );
  console.log(`${sample}: ${await client.GetResult({ sample })}`);
}
