import {
  basicHttpBinding,
  type DateTime,
  dateTime,
  operation,
  type Service,
  ServiceHost,
  serviceContract,
  serviceMetadata,
  string,
} from 'wcf-workshop';

export const IDayService = serviceContract('IDayService', {
  GetDayOfWeek: operation({ params: { date: dateTime }, returns: string }),
});

const week = 'неделя понеделник вторник сряда четвъртък петък събота';

class DayService implements Service<typeof IDayService> {
  static contracts = [IDayService];

  GetDayOfWeek({ date }: { date: DateTime }): string {
    return week.split(' ')[date.dayOfWeek] ?? '';
  }
}

export async function startHost(): Promise<ServiceHost> {
  const host = new ServiceHost(DayService, {
    baseAddresses: ['http://localhost:8300/Calendar'],
    behaviors: [serviceMetadata({ httpGetEnabled: true })],
  });
  host.addEndpoint(IDayService, basicHttpBinding(), 'days');
  await host.open();
  return host;
}
