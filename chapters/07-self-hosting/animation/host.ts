import { netTcpBinding, ServiceHost, serviceMetadata } from 'wcf-workshop';
import { IAppControlService } from './contract.ts';
import { servePage } from './page.ts';
import { AppControlService } from './service.ts';
import { Star } from './star.ts';
import { showInTerminal } from './terminal.ts';

interface Application {
  hosts: ServiceHost[];
  page: string;
  close(): Promise<void>;
}

export async function startHost(star = new Star()): Promise<Application> {
  const host = new ServiceHost(new AppControlService(star), {
    baseAddresses: [
      'net.tcp://localhost:8081/AppControlService',
      'http://localhost:8000/AppControlService',
    ],
    behaviors: [serviceMetadata({ httpGetEnabled: true })],
  });
  host.addEndpoint(IAppControlService, netTcpBinding(), '');

  const page = await servePage(star, 8082);
  try {
    await host.open();
  } catch (error) {
    await page.close();
    throw error;
  }
  const picture = showInTerminal(star, process.stdout);

  return {
    hosts: [host, page.feed],
    page: page.url,
    async close() {
      try {
        await host.close();
      } finally {
        picture[Symbol.dispose]();
        await page.close();
      }
    },
  };
}
