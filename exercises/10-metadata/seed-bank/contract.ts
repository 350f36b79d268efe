import { int, operation, serviceContract, string } from 'wcf-workshop';

export const ISeedBank = serviceContract('ISeedBank', {
  CountPackets: operation({ params: { species: string }, returns: int }),
});
