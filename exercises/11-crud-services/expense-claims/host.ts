import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { IExpenses } from './contract.ts';
import { Expenses } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Expenses);
  host.addEndpoint(
    IExpenses,
    basicHttpBinding(),
    'http://localhost:8000/Expenses',
  );
  await host.open();
  return host;
}
