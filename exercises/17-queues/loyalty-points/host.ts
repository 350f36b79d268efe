import { netMsmqBinding, ServiceHost } from 'wcf-workshop';
import { ILoyalty } from './contract.ts';
import { Loyalty } from './service.ts';

let tries = 0;

/** A mail server that takes one mail in three. */
async function mail(card: string, balance: number): Promise<void> {
  if (++tries % 3 !== 0) throw new Error('The mail server is busy.');
  console.log(`Mail to ${card}: you have ${balance} points`);
}

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(new Loyalty(mail));
  host.addEndpoint(
    ILoyalty,
    netMsmqBinding({ receiveErrorHandling: 'move' }),
    'net.msmq://localhost/private/purchases',
  );
  await host.open();
  return host;
}
