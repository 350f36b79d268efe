import {
  dataContract,
  dateTime,
  decimal,
  type Infer,
  member,
  nullable,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const Reading = dataContract(
  'Reading',
  {
    meter: string,
    time: dateTime,
    energy: decimal,
    remark: nullable(string),
  },
  { clrNamespace: 'Meters' },
);
export type Reading = Infer<typeof Reading>;

export const IGrid = serviceContract('IGrid', {
  Report: operation({ params: { reading: Reading }, returns: string }),
});
