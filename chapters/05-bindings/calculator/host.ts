import {
  basicHttpBinding,
  netHttpBinding,
  netNamedPipeBinding,
  netTcpBinding,
  ServiceHost,
  serviceMetadata,
  wsHttpBinding,
} from 'wcf-workshop';
import { ICalculator } from './contract.ts';
import { Calculator } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Calculator, {
    baseAddresses: [
      'http://localhost:8000/Calculator',
      'net.tcp://localhost:8080/Calculator/',
      'net.pipe://localhost/Calculator',
    ],
    behaviors: [serviceMetadata({ httpGetEnabled: true })],
  });
  host.addEndpoint(ICalculator, basicHttpBinding(), '');
  host.addEndpoint(ICalculator, wsHttpBinding(), 'ws');
  host.addEndpoint(ICalculator, netHttpBinding(), 'binary');
  host.addEndpoint(ICalculator, netTcpBinding(), '');
  host.addEndpoint(ICalculator, netNamedPipeBinding(), '');
  await host.open();
  return host;
}
