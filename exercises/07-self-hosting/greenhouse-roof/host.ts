import { basicHttpBinding, ServiceHost } from 'wcf-workshop';
import { IRoof } from './contract.ts';
import { practiceMotor } from './motor.ts';
import { Roof } from './service.ts';

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(new Roof(practiceMotor));
  host.addEndpoint(IRoof, basicHttpBinding(), 'http://localhost:8000/Roof');
  await host.open();
  return host;
}
