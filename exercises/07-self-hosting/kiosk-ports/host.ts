import type { ServiceHost } from 'wcf-workshop';
import { listen } from './listen.ts';
import { takePort } from './other-program.ts';
import { Kiosk } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const otherProgram = await takePort(8081);
  try {
    return await listen(new Kiosk('Viking ships'), [8081, 8082, 8083]);
  } finally {
    otherProgram.close();
  }
}
