import {
  basicHttpBinding,
  createChannel,
  netMsmqBinding,
  type ServiceCertificate,
  ServiceHost,
  serviceAuthorization,
  serviceCredentials,
  transactionScope,
  type Validation,
} from 'wcf-workshop';
import { IBills, IPortal, IUsage } from './contract.ts';
import type { Desk } from './desk.ts';
import type { Ledger } from './ledger.ts';
import { hasPassword, people } from './people.ts';
import { Clerk, Office, Portal } from './service.ts';
import type { Station } from './station.ts';

const BILLS = 'net.msmq://localhost/private/bills';
const USAGE = 'net.msmq://localhost/private/usage';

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

/** From now on, each charge that stops here is billed and reported. */
export async function sendBills(station: Station): Promise<void> {
  station.onStop(async ({ ticket, card, amount, wattHours }) => {
    await using bills = createChannel(IBills, netMsmqBinding(), BILLS);
    await using usage = createChannel(IUsage, netMsmqBinding(), USAGE);
    await transactionScope(async () => {
      await bills.Bill({ ticket, card, amount });
      await usage.Report({ ticket, wattHours });
    });
  });
}

/** Opens the accounts office, and returns its hosts. */
export async function openOffice(
  ledger: Ledger,
  desk: Desk,
): Promise<ServiceHost[]> {
  const binding = netMsmqBinding({
    receiveRetryCount: 2,
    maxRetryCycles: 0,
    receiveErrorHandling: 'move',
  });
  const office = new ServiceHost(Office, {
    createInstance: () => new Office(ledger, desk),
  });
  const clerk = new ServiceHost(Clerk, {
    createInstance: () => new Clerk(desk),
  });
  office.addEndpoint(IBills, binding, BILLS);
  clerk.addEndpoint(IBills, binding, `${BILLS};poison`);
  await office.open();
  await clerk.open();
  return [office, clerk];
}
