import { netHttpBinding, ServiceHost } from 'wcf-workshop';
import { IMakersLift, Lift } from './maker.ts';

function print(problem: Error): void {
  console.log(`The lift has stopped. ${problem.message}`);
}

export async function startHost(
  floor = 0,
  report = print,
): Promise<ServiceHost> {
  const host = new ServiceHost(new Lift(floor, report));
  host.addEndpoint(
    IMakersLift,
    netHttpBinding(),
    'http://localhost:8000/Lift',
  );
  await host.open();
  return host;
}
