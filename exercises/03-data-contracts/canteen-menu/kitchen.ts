import { Decimal } from 'wcf-workshop';

/** The kitchen's own record of a dish. */
export interface Recipe {
  Name: string;
  Allergens: string[];
  Price: Decimal;
  Cost: Decimal;
  Supplier: string;
}

const noodles: Recipe = {
  Name: 'Peanut noodles',
  Allergens: ['peanuts', 'soy', 'wheat'],
  Price: Decimal.parse('6.50'),
  Cost: Decimal.parse('1.85'),
  Supplier: 'Wok Wholesale',
};

const soup: Recipe = {
  Name: 'Tomato soup',
  Allergens: [],
  Price: Decimal.parse('4.00'),
  Cost: Decimal.parse('0.70'),
  Supplier: 'Hill Farm',
};

export function recipeFor(day: string): Recipe {
  return day === 'Friday' ? soup : noodles;
}
