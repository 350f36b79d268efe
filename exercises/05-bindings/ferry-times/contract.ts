import { operation, serviceContract, string } from 'wcf-workshop';

export const ITimetable = serviceContract('ITimetable', {
  NextSailing: operation({ params: { port: string }, returns: string }),
});
