import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  createDevelopmentCertificate,
  dataDirectory,
  type ServiceHost,
} from 'wcf-workshop';
import { Desk } from './desk.ts';
import { openOffice, openPortal, sendBills } from './hosts.ts';
import { openLedger } from './ledger.ts';
import { Station } from './station.ts';

interface Application {
  hosts: ServiceHost[];
  close(): Promise<void>;
}

export async function startHost(): Promise<Application> {
  const station = new Station();
  station.record(station.start('B1', 'K-1001'), 10_000);
  station.record(station.start('A2', 'K-1002'), 4_000);

  const certificate = await createDevelopmentCertificate();
  writeFileSync(join(dataDirectory(), 'portal.pem'), certificate.cert);

  await sendBills(station);
  const ledger = openLedger();
  const hosts = [
    ...(await openPortal(station, certificate)),
    ...(await openOffice(ledger, new Desk())),
  ];
  return {
    hosts,
    async close() {
      for (const host of hosts) await host.close();
      console.log('Ledger:', ledger.prepare('SELECT * FROM debits').all());
      ledger.close();
    },
  };
}
