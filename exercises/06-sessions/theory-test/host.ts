import { netTcpBinding, ServiceHost } from 'wcf-workshop';
import { ITheoryTest } from './contract.ts';
import { TheoryTest } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(TheoryTest);
  host.addEndpoint(
    ITheoryTest,
    netTcpBinding(),
    'net.tcp://localhost:8080/TheoryTest',
  );
  await host.open();
  return host;
}
