import {
  dataContract,
  int,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const OutOfStock = dataContract(
  'OutOfStock',
  { Available: int },
  { clrNamespace: 'Wholesale' },
);

export const IWholesaler = serviceContract('IWholesaler', {
  Order: operation({
    params: { item: string, packs: int },
    returns: string,
    faults: [OutOfStock],
  }),
});
