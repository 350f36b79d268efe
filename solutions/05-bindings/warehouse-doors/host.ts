import {
  basicHttpBinding,
  netNamedPipeBinding,
  netTcpBinding,
  ServiceHost,
} from 'wcf-workshop';
import { IStock, IStockAdmin } from './contract.ts';
import { Warehouse } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Warehouse, {
    baseAddresses: [
      'http://localhost:8000/Warehouse',
      'net.tcp://localhost:8080/Warehouse',
      'net.pipe://localhost/Warehouse',
    ],
  });
  host.addEndpoint(IStock, basicHttpBinding(), 'supply');
  host.addEndpoint(IStock, netTcpBinding(), 'scan');
  host.addEndpoint(IStockAdmin, netNamedPipeBinding(), 'admin');
  await host.open();
  return host;
}
