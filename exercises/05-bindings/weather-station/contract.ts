import { int, operation, serviceContract, string } from 'wcf-workshop';

export const IWeather = serviceContract('IWeather', {
  WindKnots: operation({ params: { runway: string }, returns: int }),
});
