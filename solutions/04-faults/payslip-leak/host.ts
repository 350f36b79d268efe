import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { IPayslips } from './contract.ts';
import { Payslips } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(Payslips, {
    baseAddresses: ['http://localhost:8500/Payroll'],
  });
  host.addEndpoint(IPayslips, basicHttpBinding(), 'payslips');
  await host.open();
  return host;
}
