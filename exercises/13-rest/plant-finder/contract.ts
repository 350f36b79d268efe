import {
  array,
  dataContract,
  type Infer,
  int,
  nullable,
  operation,
  serviceContract,
  string,
  webGet,
} from 'wcf-workshop';

export const Plant = dataContract('Plant', {
  Name: string,
  Colour: string,
  Height: int,
});
export type Plant = Infer<typeof Plant>;

export const INursery = serviceContract('INursery', {
  GetPlant: operation({
    params: { name: string },
    returns: nullable(Plant),
  }),
  Search: operation({
    params: { colour: nullable(string), maxHeight: int },
    returns: array(string),
  }),
  CountPlants: operation({
    returns: int,
  }),
});
