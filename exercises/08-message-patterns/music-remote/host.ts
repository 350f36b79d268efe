import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { IMusicPlayer } from './contract.ts';
import { Speaker } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Speaker);
  host.addEndpoint(
    IMusicPlayer,
    basicHttpBinding(),
    'http://localhost:8000/Speaker',
  );
  await host.open();
  return host;
}
