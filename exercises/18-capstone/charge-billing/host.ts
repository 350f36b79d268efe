import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  createDevelopmentCertificate,
  dataDirectory,
  type ServiceHost,
} from 'wcf-workshop';
import { openOffice, openPortal, sendBills } from './hosts.ts';
import { Ledger } from './ledger.ts';
import { Station } from './station.ts';

export async function startHost(): Promise<ServiceHost[]> {
  const station = new Station();
  station.record(station.start('B1', 'K-1001'), 10_000);
  station.record(station.start('A2', 'K-1002'), 4_000);

  const certificate = await createDevelopmentCertificate();
  writeFileSync(join(dataDirectory(), 'portal.pem'), certificate.cert);

  await sendBills(station);
  const portal = await openPortal(station, certificate);
  return [...portal, ...(await openOffice(new Ledger()))];
}
