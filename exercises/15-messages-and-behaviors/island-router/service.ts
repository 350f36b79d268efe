import { FaultException, type Service } from 'wcf-workshop';
import { IPostOffice } from './contract.ts';

export class PostOffice implements Service<typeof IPostOffice> {
  static contracts = [IPostOffice];
  static behavior = { instanceContextMode: 'single' } as const;

  readonly #ferryCents: number;

  constructor(ferryCents: number) {
    this.#ferryCents = ferryCents;
  }

  GetPostage({ grams }: { grams: number }): number {
    if (grams > 2000)
      throw new FaultException('That is too heavy to post.');
    return this.#ferryCents + grams;
  }
}
