import {
  type Args,
  type Decimal,
  FaultException,
  type OperationContext,
  type Service,
} from 'wcf-workshop';
import { IBills, IPortal, NotYours } from './contract.ts';
import type { Ledger } from './ledger.ts';
import type { Station } from './station.ts';

type Bill = Args<typeof IBills, 'Bill'>;

export class Portal implements Service<typeof IPortal> {
  static contracts = [IPortal];

  readonly #station: Station;

  constructor(station: Station) {
    this.#station = station;
  }

  MyTickets(_: unknown, { identity }: OperationContext): number[] {
    return this.#station.charges
      .filter(({ card, isRunning }) => isRunning && card === identity?.name)
      .map(({ ticket }) => ticket);
  }

  Stop(
    { ticket }: Args<typeof IPortal, 'Stop'>,
    { identity }: OperationContext,
  ): Promise<Decimal> {
    const charge = this.#station.charges.find(
      (one) => one.ticket === ticket,
    );
    const isAttendant = identity?.roles.includes('attendant');
    if (charge && (isAttendant || charge.card === identity?.name)) {
      return this.#station.stop(ticket);
    }
    throw new FaultException(`Ticket ${ticket} is not yours to stop.`, {
      type: NotYours,
      detail: { Ticket: ticket },
    });
  }

  SetPrice({ chargerId, price }: Args<typeof IPortal, 'SetPrice'>): void {
    const bay = this.#station.bays.find(({ id }) => id === chargerId);
    if (!bay || price.compare(0) <= 0) {
      throw new FaultException('Give a charger, and a price above 0.', {
        code: 'BadPrice',
      });
    }
    bay.price = price;
  }
}

export class Office implements Service<typeof IBills> {
  static contracts = [IBills];

  readonly #ledger: Ledger;

  constructor(ledger: Ledger) {
    this.#ledger = ledger;
  }

  async Bill({ ticket, card, amount }: Bill): Promise<void> {
    const isPaid = this.#ledger.debits.some((one) => one.ticket === ticket);
    if (!isPaid) this.#ledger.debit(ticket, card, amount);
    await this.#ledger.mailReceipt(ticket);
  }
}

/** Serves the bills that the office gave up on. */
export class Clerk implements Service<typeof IBills> {
  static contracts = [IBills];

  readonly #ledger: Ledger;

  constructor(ledger: Ledger) {
    this.#ledger = ledger;
  }

  Bill({ ticket }: Bill): void {
    this.#ledger.handToClerk(ticket);
  }
}
