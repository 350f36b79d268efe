import { operation, serviceContract, string } from 'wcf-workshop';

export const IGangway = serviceContract('IGangway', {
  Board: operation({ params: { passenger: string }, returns: string }),
});
