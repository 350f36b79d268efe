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
    meter: member(string, { name: 'MeterID', order: 1, isRequired: true }),
    time: member(dateTime, { name: 'TakenAt', order: 2 }),
    energy: member(decimal, { name: 'KWh', order: 3 }),
    remark: member(nullable(string), {
      name: 'Comment',
      order: 4,
      emitDefaultValue: false,
    }),
  },
  { namespace: 'http://example.org/grid/2024' },
);
export type Reading = Infer<typeof Reading>;

export const IGrid = serviceContract('IGrid', {
  Report: operation({ params: { reading: Reading }, returns: string }),
});
