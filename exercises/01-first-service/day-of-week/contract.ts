import { dateTime, operation, serviceContract, string } from 'wcf-workshop';

export const IDayService = serviceContract('IDayService', {
  GetDayOfWeek: operation({ params: { date: dateTime }, returns: string }),
});
