import {
  basicHttpBinding,
  ServiceHost,
  serviceMetadata,
} from 'wcf-workshop';
import { apologise, logRequests, noBlanks } from './behaviors.ts';
import { IDoorLock } from './contract.ts';
import { DoorLock } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const metadata = serviceMetadata({ httpGetEnabled: true });
  const host = new ServiceHost(DoorLock, {
    baseAddresses: ['http://localhost:8000/Doors'],
    behaviors: [metadata, noBlanks, apologise, logRequests],
  });
  host.addEndpoint(IDoorLock, basicHttpBinding(), '');
  await host.open();
  return host;
}
