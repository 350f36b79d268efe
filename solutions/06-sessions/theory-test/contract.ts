import { int, operation, serviceContract, string } from 'wcf-workshop';

export const ITheoryTest = serviceContract(
  'ITheoryTest',
  {
    Begin: operation({ params: { candidate: string } }),
    Answer: operation({
      params: { question: int, choice: string },
      isInitiating: false,
    }),
    HandIn: operation({
      returns: string,
      isInitiating: false,
      isTerminating: true,
    }),
    Withdraw: operation({ isTerminating: true }),
  },
  { sessionMode: 'required' },
);
