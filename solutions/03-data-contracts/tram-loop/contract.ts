import {
  type DataContract,
  dataContract,
  type Infer,
  int,
  nullable,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const Zone = dataContract(
  'Zone',
  { Name: string },
  { clrNamespace: 'Trams', isReference: true },
);
export type Zone = Infer<typeof Zone>;

export interface Stop {
  Name: string;
  Zone: Zone;
  Next: Stop | null;
}
export const Stop: DataContract<Stop> = dataContract(
  'Stop',
  () => ({ Name: string, Zone, Next: nullable(Stop) }),
  { clrNamespace: 'Trams', isReference: true },
);

export const ITramMap = serviceContract('ITramMap', {
  GetFirstStop: operation({ params: { line: int }, returns: Stop }),
});
