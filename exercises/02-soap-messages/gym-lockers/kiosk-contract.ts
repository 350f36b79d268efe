import { int, operation, serviceContract, string } from 'wcf-workshop';

/** The contract as it was when the kiosks were built. */
export const ILockerSvc = serviceContract('ILockerSvc', {
  GetLckr: operation({ params: { mbrNo: int }, returns: int }),
  OpensAt: operation({ params: { day: string }, returns: string }),
});
