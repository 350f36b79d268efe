import {
  netTcpBinding,
  ServiceHost,
  serviceMetadata,
  wsHttpBinding,
} from 'wcf-workshop';
import { IAwardService } from './contract.ts';
import { AwardService } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(AwardService, {
    baseAddresses: [
      'http://localhost:8000/Awards',
      'net.tcp://localhost:8080/Awards',
    ],
    behaviors: [serviceMetadata({ httpGetEnabled: true })],
  });
  const reliable = wsHttpBinding({ reliableSession: { enabled: true } });
  host.addEndpoint(IAwardService, reliable, '');
  host.addEndpoint(IAwardService, netTcpBinding(), '');
  await host.open();
  return host;
}
