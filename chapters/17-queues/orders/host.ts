import {
  netMsmqBinding,
  ServiceHost,
  serviceMetadata,
  udpBinding,
} from 'wcf-workshop';
import { IDoorbell, IOrders } from './contract.ts';
import { Clerk, Warehouse } from './service.ts';

const QUEUE = 'net.msmq://localhost/private/orders';

export async function startHost(): Promise<ServiceHost[]> {
  const binding = netMsmqBinding({
    receiveRetryCount: 1,
    maxRetryCycles: 1,
    retryCycleDelay: '00:00:01',
    receiveErrorHandling: 'move',
  });

  const warehouse = new ServiceHost(Warehouse, {
    baseAddresses: ['http://localhost:8000/Orders'],
    behaviors: [serviceMetadata({ httpGetEnabled: true })],
  });
  warehouse.addEndpoint(
    IDoorbell,
    udpBinding(),
    'soap.udp://localhost:8090/Doorbell',
  );
  warehouse.addEndpoint(IOrders, binding, QUEUE);
  await warehouse.open();

  const clerk = new ServiceHost(Clerk);
  clerk.addEndpoint(IOrders, binding, `${QUEUE};poison`);
  await clerk.open();

  return [warehouse, clerk];
}
