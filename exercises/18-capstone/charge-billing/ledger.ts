import type { Decimal } from 'wcf-workshop';

export interface Debit {
  readonly ticket: number;
  readonly card: string;
  readonly amount: Decimal;
}

/** The accounts office. Think of it as a database: it outlives a host. */
export class Ledger {
  readonly debits: Debit[] = [];

  /** Takes the money, every time. It can throw, and then takes none. */
  debit(ticket: number, card: string, amount: Decimal): void {
    this.debits.push({ ticket, card, amount });
    console.log(`Office: took ${amount} from ${card}`);
  }

  /** Rejects when the mail server is busy. */
  async mailReceipt(ticket: number): Promise<void> {
    console.log(`Office: mailed the receipt for ticket ${ticket}`);
  }

  handToClerk(ticket: number): void {
    console.log(`Office: a clerk will look at ticket ${ticket}`);
  }
}
