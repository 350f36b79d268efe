import {
  basicHttpBinding,
  netTcpBinding,
  ServiceHost,
  wsHttpBinding,
} from 'wcf-workshop';
import { IPostOffice } from './contract.ts';
import { IRouter, Router } from './router.ts';
import { PostOffice } from './service.ts';

export async function startRouter(): Promise<ServiceHost> {
  const host = new ServiceHost(Router, {
    baseAddresses: ['http://localhost:8600/Post'],
  });
  host.addEndpoint(IRouter, basicHttpBinding(), '');
  host.addEndpoint(IRouter, wsHttpBinding(), 'ws');
  await host.open();
  return host;
}

export async function startHost(): Promise<ServiceHost[]> {
  const skye = new ServiceHost(new PostOffice(50));
  skye.addEndpoint(
    IPostOffice,
    basicHttpBinding(),
    'http://localhost:8601/Post',
  );
  const mull = new ServiceHost(new PostOffice(80));
  mull.addEndpoint(
    IPostOffice,
    netTcpBinding(),
    'net.tcp://localhost:8602/Post',
  );
  await skye.open();
  await mull.open();
  return [await startRouter(), skye, mull];
}
