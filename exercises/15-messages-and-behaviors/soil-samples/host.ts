import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { ISoilLab } from './contract.ts';
import { SoilLab } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(SoilLab);
  host.addEndpoint(
    ISoilLab,
    basicHttpBinding(),
    'http://localhost:8000/Soil',
  );
  await host.open();
  return host;
}
