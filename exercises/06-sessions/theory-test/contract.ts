import { int, operation, serviceContract, string } from 'wcf-workshop';

export const ITheoryTest = serviceContract('ITheoryTest', {
  Begin: operation({ params: { candidate: string } }),
  Answer: operation({ params: { question: int, choice: string } }),
  HandIn: operation({ returns: string }),
  Withdraw: operation(),
});
