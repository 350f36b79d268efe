import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { IBallot } from './contract.ts';
import { Ballot } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Ballot);
  host.addEndpoint(
    IBallot,
    basicHttpBinding(),
    'http://localhost:8000/Ballot',
  );
  await host.open();
  return host;
}
