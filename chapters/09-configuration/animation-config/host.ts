import { loadConfig, ServiceHost } from 'wcf-workshop';
import { AppControlService } from '../../07-self-hosting/animation/service.ts';
import { Star } from '../../07-self-hosting/animation/star.ts';
import { showInTerminal } from '../../07-self-hosting/animation/terminal.ts';

interface Application {
  hosts: ServiceHost[];
  close(): Promise<void>;
}

export async function startHost(): Promise<Application> {
  const star = new Star();
  const config = loadConfig(new URL('App.config', import.meta.url));
  const host = new ServiceHost(new AppControlService(star), { config });
  await host.open();
  const picture = showInTerminal(star, process.stdout);
  return {
    hosts: [host],
    close: () => host.close().finally(() => picture[Symbol.dispose]()),
  };
}
