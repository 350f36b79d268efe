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
  for (const port of ports) {
    const host = new ServiceHost(kiosk);
    const address = `net.tcp://localhost:${port}/Kiosk`;
    host.addEndpoint(IKiosk, netTcpBinding(), address);
    try {
      await host.open();
      return host;
    } catch (error) {
      host.abort();
      if (!(error instanceof AddressAlreadyInUseException)) throw error;
      console.log(`Port ${port} is taken.`);
    }
  }
  throw new AddressAlreadyInUseException(`No port is free: ${ports}.`);
}
