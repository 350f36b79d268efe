import { Decimal } from 'wcf-workshop';
import { chargers } from './chargers.ts';

export interface Bay {
  readonly id: string;
  readonly plug: string;
  price: Decimal;
  isFree: boolean;
}

export interface Charge {
  readonly ticket: number;
  readonly card: string;
  readonly bay: Bay;
  /** The bay's price when the charge began. */
  readonly price: Decimal;
  wattHours: number;
  /** What is owed so far. */
  amount: Decimal;
  isRunning: boolean;
}

export class StationError extends Error {
  readonly reason: 'Unknown' | 'Busy';

  constructor(reason: 'Unknown' | 'Busy', subject: string) {
    super(`${subject}: ${reason}`);
    this.reason = reason;
  }
}

/** The car park's state and rules. It knows nothing of services. */
export class Station {
  /** One for each charger. */
  readonly bays: readonly Bay[] = chargers.map(({ id, plug, price }) => ({
    id,
    plug,
    price: Decimal.parse(price),
    isFree: true,
  }));
  /** Every charge, running or stopped, oldest first. */
  readonly charges: Charge[] = [];
  readonly #onChange = new Set<() => void>();
  readonly #onStop = new Set<(charge: Charge) => Promise<void>>();

  get freeCount(): number {
    return this.bays.filter(({ isFree }) => isFree).length;
  }

  /** Gives the ticket, or throws a `StationError`. */
  start(chargerId: string, card: string): number {
    const bay = this.bays.find(({ id }) => id === chargerId);
    if (!bay) throw new StationError('Unknown', chargerId);
    if (!bay.isFree) throw new StationError('Busy', chargerId);
    const ticket = this.charges.length + 1;
    this.charges.push({
      ticket,
      card,
      bay,
      price: bay.price,
      wattHours: 0,
      amount: Decimal.zero,
      isRunning: true,
    });
    this.#setFree(bay, false);
    return ticket;
  }

  /** Takes the meter's total so far. A stopped charge ignores it. */
  record(ticket: number, wattHours: number): void {
    const charge = this.#charge(ticket);
    if (!charge.isRunning) return;
    charge.wattHours = wattHours;
    charge.amount = charge.price.multiply(wattHours).divide(1000, 2);
  }

  /** Gives the amount. Stopping twice does no harm. */
  async stop(ticket: number): Promise<Decimal> {
    const charge = this.#charge(ticket);
    if (charge.isRunning) {
      charge.isRunning = false;
      this.#setFree(charge.bay, true);
    }
    for (const listener of this.#onStop) await listener(charge);
    return charge.amount;
  }

  /** Calls `listener` when `freeCount` changes. Gives a way to end that. */
  onChange(listener: () => void): () => void {
    this.#onChange.add(listener);
    return () => this.#onChange.delete(listener);
  }

  /** Makes each `stop`, a repeated one too, call `listener` and wait. */
  onStop(listener: (charge: Charge) => Promise<void>): void {
    this.#onStop.add(listener);
  }

  #charge(ticket: number): Charge {
    const charge = this.charges[ticket - 1];
    if (!charge) throw new StationError('Unknown', `Ticket ${ticket}`);
    return charge;
  }

  #setFree(bay: Bay, isFree: boolean): void {
    bay.isFree = isFree;
    for (const listener of this.#onChange) listener();
  }
}
