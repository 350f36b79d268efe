import {
  boolean,
  dataContract,
  type Infer,
  int,
  member,
  operation,
  serviceContract,
} from 'wcf-workshop';

export const Load = dataContract(
  'Load',
  { Pallets: int, IsChilled: member(boolean, { name: 'Refrigerated' }) },
  { namespace: 'http://example.org/freight/cargo' },
);
export type Load = Infer<typeof Load>;

export const IHaulier = serviceContract(
  'Haulier',
  {
    Quote: operation({
      name: 'RequestQuote',
      params: { load: Load, km: int },
      returns: int,
    }),
  },
  { namespace: 'http://example.org/freight/' },
);
