import {
  enumeration,
  type Infer,
  int,
  operation,
  serviceContract,
} from 'wcf-workshop';

export const RoofStatus = enumeration(
  'RoofStatus',
  ['Idle', 'Moving', 'Jammed'],
  { clrNamespace: 'Greenhouse' },
);
export type RoofStatus = Infer<typeof RoofStatus>;

export const IRoof = serviceContract('IRoof', {
  MoveRoof: operation({ params: { percent: int } }),
  GetStatus: operation({ returns: RoofStatus }),
});
