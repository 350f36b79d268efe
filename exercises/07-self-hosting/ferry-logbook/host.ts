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
  throw new Error('startHost is not written yet.');
}
