import { expect } from 'vitest';
import {
  array,
  basicHttpBinding,
  dataContract,
  decimal,
  type Infer,
  nullable,
  operation,
  serviceContract,
  string,
} from 'wcf-workshop';
import { check, connect, guard, hostService, recordMessages } from 'wcf-workshop/testing';
import { IMenu } from './contract.ts';
import { Menu } from './service.ts';

const Shown = dataContract(
  'Dish',
  { Name: string, Allergens: nullable(array(string)), Price: nullable(decimal) },
  { clrNamespace: 'Canteen' },
);
const Screens = serviceContract('IMenu', { GetDish: operation({ params: { day: string }, returns: Shown }) });

async function dishOn(day: string): Promise<Infer<typeof Shown>> {
  const { address } = await hostService(Menu, IMenu);
  return connect(Screens, basicHttpBinding(), address).GetDish({ day });
}

check('a screen gets the list of allergens', 2, async () => {
  expect((await dishOn('Monday')).Allergens, "the Allergens of Monday's dish").toEqual(['peanuts', 'soy', 'wheat']);
  expect((await dishOn('Friday')).Allergens, "the Allergens of Friday's dish").toEqual([]);
});

check('a screen gets the price, with all its digits', 2, async () => {
  expect((await dishOn('Monday')).Price?.toString(), "the Price of Monday's dish").toBe('6.50');
  expect((await dishOn('Friday')).Price?.toString(), "the Price of Friday's dish").toBe('4.00');
});

guard('the name is sent, and the cost and the supplier are not', async () => {
  const { replies } = recordMessages();
  expect((await dishOn('Monday')).Name, "the Name of Monday's dish").toBe('Peanut noodles');
  const leaked = ['1.85', 'Wok Wholesale'].filter((secret) => replies[0]?.xml.includes(secret));
  expect(leaked, 'the private values in the reply').toEqual([]);
});
