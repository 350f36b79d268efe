import {
  type Args,
  type Decimal,
  FaultException,
  messageInspector,
  type OperationContext,
  type Service,
  WebFaultException,
} from 'wcf-workshop';
import {
  type ChargerView,
  Firmware,
  IApp,
  IPost,
  ISign,
  ISigns,
  Refused,
} from './contract.ts';
import { type Bay, type Station, StationError } from './station.ts';

function refusal(reason: string): FaultException {
  return new FaultException(`Refused: ${reason}.`, {
    type: Refused,
    detail: { Reason: reason },
  });
}

export const refuseRecalled = messageInspector({
  afterReceiveRequest(request) {
    if (Firmware.read(request) !== 7) return;
    throw new FaultException('Firmware 7 has been recalled.', {
      code: 'Recalled',
    });
  },
});

/** One post's connection, and so at most one charge. */
export class Post implements Service<typeof IPost> {
  static contracts = [IPost];
  static behavior = { instanceContextMode: 'perSession' } as const;

  readonly #station: Station;
  #ticket: number | null = null;

  constructor(station: Station) {
    this.#station = station;
  }

  Begin({ chargerId, card }: Args<typeof IPost, 'Begin'>): number {
    if (this.#ticket !== null) throw refusal('Begun');
    try {
      this.#ticket = this.#station.start(chargerId, card);
      return this.#ticket;
    } catch (error) {
      throw error instanceof StationError ? refusal(error.reason) : error;
    }
  }

  Meter({ wattHours }: Args<typeof IPost, 'Meter'>): void {
    if (this.#ticket === null) return;
    this.#station.record(this.#ticket, wattHours);
  }

  End(): Promise<Decimal> {
    const ticket = this.#ticket;
    if (ticket === null) throw refusal('NotBegun');
    this.#ticket = null;
    return this.#station.stop(ticket);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    if (this.#ticket !== null) await this.End();
  }
}

export class Signs implements Service<typeof ISigns> {
  static contracts = [ISigns];

  readonly #station: Station;

  constructor(station: Station) {
    this.#station = station;
  }

  Subscribe(_: unknown, context: OperationContext): number {
    const sign = context.getCallbackChannel(ISign);
    const forget = this.#station.onChange(() => {
      void sign.OnFreeChanged({ free: this.#station.freeCount });
    });
    context.sessionEnded.then(forget);
    return this.#station.freeCount;
  }
}

function viewOf({ id, plug, price, isFree }: Bay): ChargerView {
  return { Id: id, Plug: plug, PricePerKwh: price, IsFree: isFree };
}

export class App implements Service<typeof IApp> {
  static contracts = [IApp];
  static behavior = { instanceContextMode: 'perCall' } as const;

  readonly #station: Station;

  constructor(station: Station) {
    this.#station = station;
  }

  List(): ChargerView[] {
    return this.#station.bays.map(viewOf);
  }

  Find({ id }: Args<typeof IApp, 'Find'>): ChargerView {
    const bay = this.#station.bays.find((bay) => bay.id === id);
    if (!bay) throw new WebFaultException(404);
    return viewOf(bay);
  }
}
