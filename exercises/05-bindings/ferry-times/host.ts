import {
  netHttpBinding,
  netTcpBinding,
  ServiceHost,
  wsHttpBinding,
} from 'wcf-workshop';
import { ITimetable } from './contract.ts';
import { Timetable } from './service.ts';

const lines = [
  [wsHttpBinding(), 'http://localhost:8001/Northern'],
  [netTcpBinding(), 'net.tcp://localhost:8002/Island/v2'],
  [netHttpBinding(), 'http://localhost:8003/Strait'],
] as const;

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Timetable);
  for (const [binding, address] of lines) {
    host.addEndpoint(ITimetable, binding, address);
  }
  await host.open();
  return host;
}
