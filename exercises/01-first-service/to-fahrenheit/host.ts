import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { IThermometer } from './contract.ts';
import { Thermometer } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Thermometer);
  host.addEndpoint(
    IThermometer,
    basicHttpBinding(),
    'http://localhost:8000/Thermometer',
  );
  await host.open();
  return host;
}
