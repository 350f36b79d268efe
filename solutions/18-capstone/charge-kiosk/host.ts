import {
  basicHttpBinding,
  netTcpBinding,
  ServiceHost,
  serviceMetadata,
} from 'wcf-workshop';
import { IKiosk } from './contract.ts';
import { Kiosk } from './service.ts';

export async function startHost(): Promise<ServiceHost[]> {
  const host = new ServiceHost(Kiosk, {
    baseAddresses: [
      'http://localhost:8000/Kiosk',
      'net.tcp://localhost:8080/Kiosk',
    ],
    behaviors: [serviceMetadata({ httpGetEnabled: true })],
  });
  host.addEndpoint(IKiosk, basicHttpBinding(), '');
  host.addEndpoint(IKiosk, netTcpBinding(), '');
  await host.open();
  return [host];
}
