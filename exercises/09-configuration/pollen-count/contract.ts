import { int, operation, serviceContract, string } from 'wcf-workshop';

export const IPollenCount = serviceContract('IPollenCount', {
  GetGrains: operation({ params: { plant: string }, returns: int }),
});

export const IPollenForecast = serviceContract('IPollenForecast', {
  GetOutlook: operation({ params: { plant: string }, returns: string }),
});
