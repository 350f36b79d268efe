import { type ServiceCertificate, ServiceHost } from 'wcf-workshop';
import { Desk } from './desk.ts';
import type { Ledger } from './ledger.ts';
import { hasPassword, people } from './people.ts';
import { Station } from './station.ts';

/** Opens the portal, and returns its hosts. */
export async function openPortal(
  station: Station,
  certificate: ServiceCertificate,
): Promise<ServiceHost[]> {
  // TODO
  return [];
}

/** From now on, each charge that stops here is billed and reported. */
export async function sendBills(station: Station): Promise<void> {
  // TODO
}

/** Opens the accounts office, and returns its hosts. */
export async function openOffice(
  ledger: Ledger,
  desk: Desk,
): Promise<ServiceHost[]> {
  // TODO
  return [];
}
