import {
  basicHttpBinding,
  netTcpBinding,
  ServiceHost,
  serviceMetadata,
} from 'wcf-workshop';
import { ICounter } from './contract.ts';
import {
  PerCallCounter,
  PerSessionCounter,
  SingleCounter,
} from './service.ts';

const services = [PerCallCounter, PerSessionCounter, SingleCounter];

export async function startHost(): Promise<ServiceHost[]> {
  const hosts = services.map((service) => {
    const path = service.behavior.instanceContextMode;
    const host = new ServiceHost(service, {
      baseAddresses: [
        `net.tcp://localhost:8080/${path}`,
        `http://localhost:8000/${path}`,
      ],
      behaviors: [serviceMetadata({ httpGetEnabled: true })],
    });
    host.addEndpoint(ICounter, netTcpBinding(), '');
    host.addEndpoint(ICounter, basicHttpBinding(), '');
    return host;
  });
  for (const host of hosts) await host.open();
  return hosts;
}
