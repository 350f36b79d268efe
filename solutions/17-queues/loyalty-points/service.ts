import type { Args, Service } from 'wcf-workshop';
import { ILoyalty } from './contract.ts';

/** Tells a card's owner its balance. Rejects if the mail was not sent. */
export type Mail = (card: string, balance: number) => Promise<void>;

export class Loyalty implements Service<typeof ILoyalty> {
  static contracts = [ILoyalty];
  static behavior = { instanceContextMode: 'single' } as const;

  readonly #balances = new Map<string, number>();
  readonly #counted = new Set<string>();
  readonly #mailed = new Set<string>();
  readonly #mail: Mail;

  constructor(mail: Mail) {
    this.#mail = mail;
  }

  async AddPoints({
    receipt,
    card,
    points,
  }: Args<typeof ILoyalty, 'AddPoints'>): Promise<void> {
    if (!this.#counted.has(receipt)) {
      this.#balances.set(card, this.balanceOf(card) + points);
      this.#counted.add(receipt);
    }
    if (this.#mailed.has(receipt)) return;
    await this.#mail(card, this.balanceOf(card));
    this.#mailed.add(receipt);
  }

  balanceOf(card: string): number {
    return this.#balances.get(card) ?? 0;
  }
}
