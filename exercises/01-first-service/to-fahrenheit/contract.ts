import { double, operation, serviceContract } from 'wcf-workshop';

export const IThermometer = serviceContract('IThermometer', {
  ToFahrenheit: operation({ params: { celsius: double }, returns: double }),
});
