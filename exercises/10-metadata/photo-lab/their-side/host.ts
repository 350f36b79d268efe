import {
  IMetadataExchange,
  mexTcpBinding,
  netTcpBinding,
  ServiceHost,
  serviceMetadata,
} from 'wcf-workshop';
import { IPrintOrders, PhotoLab } from './lab.ts';

export async function startHost(
  address = 'net.tcp://localhost:9030/Lab',
): Promise<ServiceHost> {
  const host = new ServiceHost(PhotoLab, {
    baseAddresses: [address],
    behaviors: [serviceMetadata()],
  });
  host.addEndpoint(IPrintOrders, netTcpBinding(), 'orders');
  host.addEndpoint(IMetadataExchange, mexTcpBinding(), 'mex');
  await host.open();
  return host;
}
