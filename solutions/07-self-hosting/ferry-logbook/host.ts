import { netTcpBinding, ServiceHost } from 'wcf-workshop';
import { IGangway } from './contract.ts';
import { printingLogbook } from './logbook.ts';
import { Gangway } from './service.ts';

interface Application {
  hosts: ServiceHost[];
  close(): Promise<void>;
}

export async function startHost(
  logbook = printingLogbook(),
  patience = 5000,
): Promise<Application> {
  const host = new ServiceHost(new Gangway(logbook), {
    closeTimeout: patience,
  });
  host.addEndpoint(
    IGangway,
    netTcpBinding(),
    'net.tcp://localhost:8081/Gangway',
  );

  await logbook.open();
  try {
    await host.open();
  } catch (error) {
    host.abort();
    logbook.close();
    throw error;
  }

  return {
    hosts: [host],
    async close() {
      await host.close().catch(() => host.abort());
      logbook.close();
    },
  };
}
