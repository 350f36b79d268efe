import {
  createChannel,
  MessageSecurityException,
  wsHttpBinding,
} from 'wcf-workshop';
import { IBeans } from './contract.ts';
import { publishedCertificate } from './published.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

const binding = wsHttpBinding({
  security: {
    mode: 'transportWithMessageCredential',
    message: {
      clientCredentialType: 'userName',
      establishSecurityContext: false,
    },
  },
});

export async function runClient(ask: Ask): Promise<void> {
  const userName = await ask('User name?', 'acme');
  const password = await ask('Password?', 'roadrunner');
  const kilograms = Number(await ask('Kilograms?', '40'));

  const trustedCertificate = publishedCertificate();
  await using client = createChannel(
    IBeans,
    binding,
    'https://localhost:8443/Beans/west',
    { credentials: { userName, password, trustedCertificate } },
  );
  try {
    const price = await client.GetQuote({ kilograms });
    console.log(`${kilograms} kg costs ${price}`);
  } catch (error) {
    if (!(error instanceof MessageSecurityException)) throw error;
    console.log('The partner does not know that login.');
  }
}
