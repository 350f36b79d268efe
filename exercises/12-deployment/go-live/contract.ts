import { array, operation, serviceContract, string } from 'wcf-workshop';

export const IMembers = serviceContract('IMembers', {
  GetMembers: operation({ returns: array(string) }),
});
