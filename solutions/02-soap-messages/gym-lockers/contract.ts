import {
  int,
  member,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

// The kiosks depend on the names in quotes, and on the default namespace.
export const ILockers = serviceContract('ILockerSvc', {
  FindLocker: operation({
    name: 'GetLckr',
    params: { memberNumber: member(int, { name: 'mbrNo' }) },
    returns: int,
  }),
  OpensAt: operation({ params: { day: string }, returns: string }),
});
