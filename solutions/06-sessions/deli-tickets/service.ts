import type { Service } from 'wcf-workshop';
import { ITickets } from './contract.ts';

export class Tickets implements Service<typeof ITickets> {
  static contracts = [ITickets];
  static behavior = { instanceContextMode: 'single' } as const;

  #taken = 0;
  #called = 0;

  TakeTicket(): number {
    return ++this.#taken;
  }

  CallNext(): number {
    return this.#called < this.#taken ? ++this.#called : 0;
  }
}
