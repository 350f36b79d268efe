import {
  type Args,
  type Decimal,
  FaultException,
  type OperationContext,
  type Service,
} from 'wcf-workshop';
import { IBills, IPortal, NotYours } from './contract.ts';
import type { Desk } from './desk.ts';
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
  readonly #desk: Desk;

  constructor(ledger: Ledger, desk: Desk) {
    this.#ledger = ledger;
    this.#desk = desk;
  }

  async Bill(bill: Bill): Promise<void> {
    if (!this.#isPaid(bill.ticket)) this.#debit(bill);
    await this.#desk.mailReceipt(bill.ticket);
  }

  #isPaid(ticket: number): boolean {
    const sql = 'SELECT ticket FROM debits WHERE ticket = ?';
    return this.#ledger.prepare(sql).get(ticket) !== undefined;
  }

  #debit({ ticket, card, amount }: Bill): void {
    const sql =
      'INSERT INTO debits (ticket, card, amount) VALUES (?, ?, ?)';
    this.#ledger.prepare(sql).run(ticket, card, amount.toString());
  }
}

/** Serves the bills that the office gave up on. */
export class Clerk implements Service<typeof IBills> {
  static contracts = [IBills];

  readonly #desk: Desk;

  constructor(desk: Desk) {
    this.#desk = desk;
  }

  Bill({ ticket }: Bill): void {
    this.#desk.handToClerk(ticket);
  }
}
