import {
  array,
  dataContract,
  decimal,
  type Infer,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const Dish = dataContract(
  'Dish',
  { Name: string, Allergens: array(string), Price: decimal },
  { clrNamespace: 'Canteen' },
);
export type Dish = Infer<typeof Dish>;

export const IMenu = serviceContract('IMenu', {
  GetDish: operation({ params: { day: string }, returns: Dish }),
});
