import {
  array,
  boolean,
  dataContract,
  type Infer,
  int,
  operation,
  serviceContract,
  string,
  webGet,
} from 'wcf-workshop';

export const Slope = dataContract(
  'Slope',
  { Name: string, Depth: int, IsOpen: boolean },
  { clrNamespace: 'Resort' },
);
export type Slope = Infer<typeof Slope>;

export const ISnow = serviceContract('ISnow', {
  GetSlopes: operation({
    returns: array(Slope),
    behaviors: [webGet({ uriTemplate: 'slopes' })],
  }),
  GetSlope: operation({
    params: { name: string },
    returns: Slope,
    behaviors: [webGet({ uriTemplate: 'slopes/{name}' })],
  }),
});
