import {
  boolean,
  dataContract,
  type Infer,
  int,
  nullable,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const Item = dataContract(
  'Item',
  { Tag: int, Description: string, Station: string },
  { clrNamespace: 'Railway' },
);
export type Item = Infer<typeof Item>;

export const ILostProperty = serviceContract('ILostProperty', {
  HandIn: operation({ params: { item: Item }, returns: int }),
  Find: operation({ params: { tag: int }, returns: nullable(Item) }),
  Amend: operation({ params: { item: Item }, returns: boolean }),
  Collect: operation({ params: { tag: int }, returns: boolean }),
});
