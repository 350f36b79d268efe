import {
  type Args,
  Decimal,
  FaultCode,
  FaultException,
  type Service,
} from 'wcf-workshop';
import { isCardGood } from './bureau.ts';
import { chargers } from './chargers.ts';
import {
  CardFault,
  type Charger,
  ChargerFault,
  IKiosk,
  type Receipt,
  TicketFault,
} from './contract.ts';

/** A charge is running until it has a receipt. */
interface Charge {
  readonly charger: Charger;
  receipt?: Receipt;
}

export class Kiosk implements Service<typeof IKiosk> {
  static contracts = [IKiosk];
  static behavior = { instanceContextMode: 'single' } as const;

  readonly #charges = new Map<number, Charge>();
  readonly #chargers: Charger[] = chargers.map(({ id, plug, price }) => ({
    Id: id,
    Plug: plug,
    PricePerKwh: Decimal.parse(price),
    IsFree: true,
  }));

  GetChargers(): Charger[] {
    return this.#chargers;
  }

  FindFree({ plug }: Args<typeof IKiosk, 'FindFree'>): Charger | null {
    const free = this.#chargers
      .filter(({ Plug, IsFree }) => IsFree && Plug === plug)
      .sort((a, b) => a.PricePerKwh.compare(b.PricePerKwh));
    return free[0] ?? null;
  }

  async StartCharge({
    chargerId,
    card,
  }: Args<typeof IKiosk, 'StartCharge'>): Promise<number> {
    const charger = this.#chargers.find(({ Id }) => Id === chargerId);
    if (!charger?.IsFree) {
      throw new FaultException(`${chargerId} cannot be used.`, {
        type: ChargerFault,
        detail: {
          ChargerId: chargerId,
          Problem: charger ? 'Busy' : 'Unknown',
        },
      });
    }
    await expectGoodCard(card);
    charger.IsFree = false;
    const ticket = this.#charges.size + 1;
    this.#charges.set(ticket, { charger });
    return ticket;
  }

  StopCharge({
    ticket,
    wattHours,
  }: Args<typeof IKiosk, 'StopCharge'>): Receipt {
    const charge = this.#charges.get(ticket);
    if (!charge) {
      throw new FaultException(`There is no ticket ${ticket}.`, {
        type: TicketFault,
        detail: { Ticket: ticket },
      });
    }
    if (wattHours < 0) {
      throw new FaultException('A reading cannot be below zero.', {
        code: 'BadReading',
      });
    }
    if (charge.receipt) return charge.receipt;

    const { charger } = charge;
    charger.IsFree = true;
    charge.receipt = {
      Ticket: ticket,
      ChargerId: charger.Id,
      WattHours: wattHours,
      Amount: charger.PricePerKwh.multiply(wattHours).divide(1000, 2),
    };
    return charge.receipt;
  }
}

async function expectGoodCard(card: string): Promise<void> {
  const isGood = await isCardGood(card).catch((error: Error) => {
    console.error(`Kiosk: ${error.message}`);
    throw new FaultException('Cards cannot be checked just now.', {
      code: FaultCode.receiver('TryLater'),
    });
  });
  if (isGood) return;
  throw new FaultException('The card was refused.', {
    type: CardFault,
    detail: { Card: card },
  });
}
