import { array, int, operation, serviceContract } from 'wcf-workshop';

export const IMachines = serviceContract('IMachines', {
  GetFree: operation({ returns: array(int) }),
});

export const ICaretaker = serviceContract('ICaretaker', {
  TakeOutOfUse: operation({ params: { machine: int } }),
});
