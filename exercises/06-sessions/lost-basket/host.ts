import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { IBasket } from './contract.ts';
import { Basket } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Basket);
  const binding = basicHttpBinding();
  host.addEndpoint(IBasket, binding, 'http://localhost:8000/Basket');
  await host.open();
  return host;
}
