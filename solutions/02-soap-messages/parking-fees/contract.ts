import { int, operation, serviceContract, string } from 'wcf-workshop';

export const IParking = serviceContract(
  'IParking',
  {
    VisitorFee: operation({
      name: 'GetFee',
      params: { minutes: int },
      returns: int,
    }),
    ResidentFee: operation({
      name: 'GetResidentFee',
      action: 'urn:parking:resident-fee',
      params: { minutes: int, permit: string },
      returns: int,
    }),
  },
  { namespace: 'http://example.org/parking/' },
);
