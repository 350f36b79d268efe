import { boolean, operation, serviceContract, string } from 'wcf-workshop';

export const IDoorLock = serviceContract('IDoorLock', {
  Unlock: operation({
    params: { door: string, pin: string },
    returns: boolean,
  }),
});
