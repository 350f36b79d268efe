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

export const CompositeType = dataContract(
  'CompositeType',
  { BoolValue: boolean, StringValue: nullable(string) },
  { clrNamespace: 'Starter' },
);
export type CompositeType = Infer<typeof CompositeType>;

export const IService1 = serviceContract('IService1', {
  GetData: operation({ params: { value: int }, returns: string }),
  GetDataUsingDataContract: operation({
    params: { composite: nullable(CompositeType) },
    returns: CompositeType,
  }),
});
