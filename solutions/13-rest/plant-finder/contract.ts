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
    behaviors: [webGet({ uriTemplate: 'plants/{name}' })],
  }),
  Search: operation({
    params: { colour: nullable(string), maxHeight: int },
    returns: array(string),
    behaviors: [
      webGet({ uriTemplate: 'plants?colour={colour}&under={maxHeight}' }),
    ],
  }),
  CountPlants: operation({
    returns: int,
    behaviors: [webGet({ uriTemplate: 'plants/count' })],
  }),
});
