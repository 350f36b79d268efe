import type { Service } from 'wcf-workshop';
import { ICustoms } from './contract.ts';

const tariffs = new Map([
  ['tea', 3],
  ['wool', 8],
  ['clocks', 5],
]);

export class Customs implements Service<typeof ICustoms> {
  static contracts = [ICustoms];

  #agent = '';

  SignIn({ agent }: { agent: string }): void {
    this.#agent = agent;
  }

  Declare({ goods }: { goods: string }): string {
    const percent = tariffs.get(goods);
    if (percent === undefined) {
      throw new Error(`There is no tariff for ${goods}.`);
    }
    return `${percent}% duty, billed to ${this.#agent}`;
  }
}
