import { basicHttpBinding, netTcpBinding, ServiceHost } from 'wcf-workshop';
import { IWeather } from './contract.ts';
import { Weather } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Weather, {
    baseAddresses: [
      'http://localhost:8000/Weather',
      'net.tcp://localhost:8080/Weather',
    ],
  });
  host.addEndpoint(IWeather, basicHttpBinding(), 'public');
  host.addEndpoint(IWeather, netTcpBinding(), 'tower');
  await host.open();
  return host;
}
