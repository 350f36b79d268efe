import { int, operation, serviceContract, string } from 'wcf-workshop';

export const ITraceUpload = serviceContract(
  'ITraceUpload',
  {
    /** Gives the number of characters that this session has sent. */
    Append: operation({ params: { trace: string }, returns: int }),
  },
  { sessionMode: 'required' },
);
