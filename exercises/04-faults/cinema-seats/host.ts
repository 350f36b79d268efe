import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { IBoxOffice } from './contract.ts';
import { BoxOffice } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(BoxOffice);
  host.addEndpoint(
    IBoxOffice,
    basicHttpBinding(),
    'http://localhost:8000/BoxOffice',
  );
  await host.open();
  return host;
}
