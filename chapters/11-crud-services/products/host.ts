import {
  basicHttpBinding,
  ServiceHost,
  serviceMetadata,
  wsHttpBinding,
} from 'wcf-workshop';
import { IProduct } from './contract.ts';
import { ProductFile } from './product-file.ts';
import { ProductService } from './service.ts';
import { ProductStore } from './store.ts';

/** `wcf serve products --save FILE` gives `saveTo`. */
export async function startHost(saveTo?: string): Promise<ServiceHost> {
  const file = saveTo ? new ProductFile(saveTo) : undefined;
  const service = new ProductService(new ProductStore(file));
  const host = new ServiceHost(service, {
    baseAddresses: ['http://localhost:8000/Products'],
    behaviors: [serviceMetadata({ httpGetEnabled: true })],
  });
  host.addEndpoint(IProduct, basicHttpBinding(), '');
  host.addEndpoint(IProduct, wsHttpBinding(), 'ws');
  await host.open();
  return host;
}
