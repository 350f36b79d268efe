import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { IGrid } from './contract.ts';
import { Grid } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Grid);
  host.addEndpoint(IGrid, basicHttpBinding(), 'http://localhost:8000/Grid');
  await host.open();
  return host;
}
