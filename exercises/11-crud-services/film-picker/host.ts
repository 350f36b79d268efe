import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { IFilmArchive } from './contract.ts';
import { FilmArchive } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(FilmArchive);
  host.addEndpoint(
    IFilmArchive,
    basicHttpBinding(),
    'http://localhost:8000/Films',
  );
  await host.open();
  return host;
}
