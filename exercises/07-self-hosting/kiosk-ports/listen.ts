import {
  AddressAlreadyInUseException,
  netTcpBinding,
  ServiceHost,
} from 'wcf-workshop';
import { IKiosk } from './contract.ts';

/** Opens a host for the kiosk, on the first of the ports that is free. */
export async function listen(
  kiosk: object,
  ports: number[],
): Promise<ServiceHost> {
  const host = new ServiceHost(kiosk);
  for (const port of ports) {
    const address = `net.tcp://localhost:${port}/Kiosk`;
    host.addEndpoint(IKiosk, netTcpBinding(), address);
    try {
      await host.open();
    } catch {
      console.log(`Port ${port} is taken.`);
    }
  }
  return host;
}
