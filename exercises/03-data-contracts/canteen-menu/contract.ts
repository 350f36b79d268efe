import {
  dataContract,
  type Infer,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';

export const Dish = dataContract(
  'Dish',
  { Name: string },
  { clrNamespace: 'Canteen' },
);
export type Dish = Infer<typeof Dish>;

export const IMenu = serviceContract('IMenu', {
  GetDish: operation({ params: { day: string }, returns: Dish }),
});
