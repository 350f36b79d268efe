import {
  array,
  int,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const IDiaries = serviceContract('IDiaries', {
  Write: operation({ params: { owner: string, entry: string } }),
  Read: operation({ params: { owner: string }, returns: array(string) }),
  CountDiaries: operation({ returns: int }),
});
