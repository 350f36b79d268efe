import {
  basicHttpBinding,
  ServiceHost,
  serviceMetadata,
  webHttp,
  webHttpBinding,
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
  // This endpoint is for chapter 13.
  const web = webHttp({
    defaultOutgoingResponseFormat: 'json',
    automaticFormatSelectionEnabled: true,
    helpEnabled: true,
  });
  host.addEndpoint(IProduct, webHttpBinding(), 'web', { behaviors: [web] });
  await host.open();
  return host;
}
