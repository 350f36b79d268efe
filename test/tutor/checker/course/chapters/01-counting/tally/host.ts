import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { address, ITally } from './contract.ts';

class Tally {
  Length({ word }: { word: string }): number {
    return word.length;
  }
}

export async function startHost() {
  const host = new ServiceHost(Tally);
  host.addEndpoint(ITally, basicHttpBinding(), address);
  await host.open();
  return host;
}
