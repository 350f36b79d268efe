import { boolean, operation, serviceContract } from 'wcf-workshop';

export const ILicences = serviceContract(
  'ILicences',
  { Borrow: operation({ returns: boolean }) },
  { sessionMode: 'required' },
);
