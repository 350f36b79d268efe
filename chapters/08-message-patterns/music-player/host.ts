import {
  netHttpBinding,
  netTcpBinding,
  ServiceHost,
  serviceMetadata,
  wsDualHttpBinding,
} from 'wcf-workshop';
import { IMusicFeed, IMusicPlayer } from './contract.ts';
import { MusicPlayer } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(MusicPlayer, {
    baseAddresses: [
      'net.tcp://localhost:8080/MusicPlayer',
      'http://localhost:8000/MusicPlayer',
    ],
    behaviors: [serviceMetadata({ httpGetEnabled: true })],
  });
  host.addEndpoint(IMusicPlayer, netTcpBinding(), '');
  host.addEndpoint(IMusicPlayer, netHttpBinding(), '');
  host.addEndpoint(IMusicFeed, netTcpBinding(), 'feed');
  host.addEndpoint(IMusicFeed, netHttpBinding(), 'feed');
  host.addEndpoint(IMusicFeed, wsDualHttpBinding(), 'dual');
  await host.open();
  return host;
}
