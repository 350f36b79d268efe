import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { INoticeBoard } from './contract.ts';
import { NoticeBoard } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(NoticeBoard);
  host.addEndpoint(
    INoticeBoard,
    basicHttpBinding(),
    'http://localhost:8000/Board',
  );
  await host.open();
  return host;
}
