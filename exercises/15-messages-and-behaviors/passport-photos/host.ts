import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { IPhotoDesk } from './contract.ts';
import { PhotoDesk } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(PhotoDesk, {
    baseAddresses: ['http://localhost:8200/Passports'],
  });
  host.addEndpoint(IPhotoDesk, basicHttpBinding(), 'photos');
  await host.open();
  return host;
}
