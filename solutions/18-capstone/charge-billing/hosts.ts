import {
  basicHttpBinding,
  createChannel,
  netMsmqBinding,
  type ServiceCertificate,
  ServiceHost,
  serviceAuthorization,
  serviceCredentials,
  type Validation,
} from 'wcf-workshop';
import { IBills, IPortal } from './contract.ts';
import type { Ledger } from './ledger.ts';
import { hasPassword, people } from './people.ts';
import { Clerk, Office, Portal } from './service.ts';
import type { Station } from './station.ts';

const QUEUE = 'net.msmq://localhost/private/bills';

function checkPerson(card: string, password: string): Validation {
  const person = people.find((one) => one.card === card);
  if (!person || person.isBlocked) return false;
  return hasPassword(person, password) ? { roles: [person.role] } : false;
}

/** Opens the portal, and returns its hosts. */
export async function openPortal(
  station: Station,
  certificate: ServiceCertificate,
): Promise<ServiceHost[]> {
  const host = new ServiceHost(Portal, {
    createInstance: () => new Portal(station),
    behaviors: [
      serviceCredentials({ certificate, validator: checkPerson }),
      serviceAuthorization({ roles: { SetPrice: ['manager'] } }),
    ],
  });
  const binding = basicHttpBinding({
    security: {
      mode: 'transportWithMessageCredential',
      message: { clientCredentialType: 'userName' },
    },
  });
  host.addEndpoint(IPortal, binding, 'https://localhost:8443/Portal');
  await host.open();
  return [host];
}

/** From now on, each charge that stops at this station is billed. */
export async function sendBills(station: Station): Promise<void> {
  station.onStop(async ({ ticket, card, amount }) => {
    await using bills = createChannel(IBills, netMsmqBinding(), QUEUE);
    await bills.Bill({ ticket, card, amount });
  });
}

/** Opens the accounts office, and returns its hosts. */
export async function openOffice(ledger: Ledger): Promise<ServiceHost[]> {
  const binding = netMsmqBinding({
    receiveRetryCount: 2,
    maxRetryCycles: 0,
    receiveErrorHandling: 'move',
  });
  const office = new ServiceHost(Office, {
    createInstance: () => new Office(ledger),
  });
  const clerk = new ServiceHost(Clerk, {
    createInstance: () => new Clerk(ledger),
  });
  office.addEndpoint(IBills, binding, QUEUE);
  clerk.addEndpoint(IBills, binding, `${QUEUE};poison`);
  await office.open();
  await clerk.open();
  return [office, clerk];
}
