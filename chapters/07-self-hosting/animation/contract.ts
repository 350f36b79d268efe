import { int, operation, serviceContract, string } from 'wcf-workshop';

export const IAppControlService = serviceContract('IAppControlService', {
  SetRadius: operation({
    params: { radius: int, foreTo: string, seconds: int },
  }),
});
