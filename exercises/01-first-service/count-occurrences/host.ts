import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { ITextService } from './contract.ts';
import { TextService } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(TextService);
  host.addEndpoint(
    ITextService,
    basicHttpBinding(),
    'http://localhost:8000/Text',
  );
  await host.open();
  return host;
}
