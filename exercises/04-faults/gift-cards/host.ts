import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { IGiftCards } from './contract.ts';
import { GiftCards } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(GiftCards);
  host.addEndpoint(
    IGiftCards,
    basicHttpBinding(),
    'http://localhost:8000/GiftCards',
  );
  await host.open();
  return host;
}
