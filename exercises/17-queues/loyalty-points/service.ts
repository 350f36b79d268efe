import type { Args, Service } from 'wcf-workshop';
import { ILoyalty } from './contract.ts';

/** Tells a card's owner its balance. Rejects if the mail was not sent. */
export type Mail = (card: string, balance: number) => Promise<void>;

export class Loyalty implements Service<typeof ILoyalty> {
  static contracts = [ILoyalty];
  static behavior = { instanceContextMode: 'single' } as const;

  readonly #balances = new Map<string, number>();
  readonly #mail: Mail;

  constructor(mail: Mail) {
    this.#mail = mail;
  }

  async AddPoints({
    receipt,
    card,
    points,
  }: Args<typeof ILoyalty, 'AddPoints'>): Promise<void> {
    this.#balances.set(card, this.balanceOf(card) + points);
    await this.#mail(card, this.balanceOf(card));
  }

  balanceOf(card: string): number {
    return this.#balances.get(card) ?? 0;
  }
}
