import { ServiceHost } from 'wcf-workshop';

export async function startHost(): Promise<ServiceHost[]> {
  // TODO: open what the brief needs, and return it.
  return [];
}
