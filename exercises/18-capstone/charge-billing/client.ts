import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dataDirectory } from 'wcf-workshop';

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
  // Call your portal here, with these credentials.
}
