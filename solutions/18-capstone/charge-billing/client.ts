import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  basicHttpBinding,
  createChannel,
  dataDirectory,
} from 'wcf-workshop';
import { IPortal } from './contract.ts';

type Ask = (question: string, fallback: string) => Promise<string>;

export async function runClient(ask: Ask): Promise<void> {
  const credentials = {
    userName: await ask('Card?', 'K-1001'),
    password: await ask('Password?', 'red estate'),
    trustedCertificate: readFileSync(
      join(dataDirectory(), 'portal.pem'),
      'utf8',
    ),
  };
  const binding = basicHttpBinding({
    security: {
      mode: 'transportWithMessageCredential',
      message: { clientCredentialType: 'userName' },
    },
  });
  await using portal = createChannel(
    IPortal,
    binding,
    'https://localhost:8443/Portal',
    { credentials },
  );
  for (const ticket of await portal.MyTickets()) {
    console.log(`Ticket ${ticket}: ${await portal.Stop({ ticket })}`);
  }
}
