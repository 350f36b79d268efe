import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dataDirectory } from 'wcf-workshop';

const file = (): string => join(dataDirectory(), 'certificate.pem');

/** Leaves a certificate where the patients' phones can fetch it. */
export function publishCertificate(cert: string): void {
  writeFileSync(file(), cert);
}

export function publishedCertificate(): string {
  return readFileSync(file(), 'utf8');
}
