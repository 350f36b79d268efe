import { DataServiceHost } from 'wcf-workshop';
import { CharityRun } from './service.ts';

export async function startHost(): Promise<DataServiceHost> {
  throw new Error('startHost is not written yet.');
}
