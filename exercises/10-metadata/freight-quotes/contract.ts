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
  { Pallets: int, IsChilled: boolean },
  { namespace: 'http://example.org/freight/' },
);
export type Load = Infer<typeof Load>;

export const IHaulier = serviceContract('IHaulier', {
  Quote: operation({ params: { load: Load, km: int }, returns: int }),
});
