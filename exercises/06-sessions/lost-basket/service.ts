import type { Service } from 'wcf-workshop';
import { IBasket } from './contract.ts';

export class Basket implements Service<typeof IBasket> {
  static contracts = [IBasket];
  static behavior = { instanceContextMode: 'perSession' } as const;

  readonly #titles: string[] = [];

  Add({ title }: { title: string }): void {
    this.#titles.push(title);
  }

  GetTitles(): string[] {
    return this.#titles;
  }
}
