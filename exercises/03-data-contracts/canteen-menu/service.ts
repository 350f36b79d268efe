import type { Service } from 'wcf-workshop';
import { type Dish, IMenu } from './contract.ts';
import { recipeFor } from './kitchen.ts';

export class Menu implements Service<typeof IMenu> {
  static contracts = [IMenu];

  GetDish({ day }: { day: string }): Dish {
    return recipeFor(day);
  }
}
