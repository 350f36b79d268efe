import { ServiceHost } from 'wcf-workshop';

export async function startHost(): Promise<ServiceHost> {
  throw new Error('startHost is not written yet.');
}
