import { boolean, int, operation, serviceContract } from 'wcf-workshop';

const namespace = 'http://example.org/lifts/';

export const ILift = serviceContract(
  'ILift',
  { GoTo: operation({ params: { floor: int } }) },
  { namespace, sessionMode: 'required' },
);
