import type { Service } from 'wcf-workshop';
import { IInvoices } from './contract.ts';

export class Invoices implements Service<typeof IInvoices> {
  static contracts = [IInvoices];
  static behavior = { instanceContextMode: 'single' } as const;

  readonly #last = new Map<string, number>();

  NextNumber({ shop }: { shop: string }): number {
    const next = (this.#last.get(shop) ?? 0) + 1;
    this.#last.set(shop, next);
    return next;
  }
}
