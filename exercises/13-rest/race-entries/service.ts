import {
  type Args,
  DateTime,
  type Service,
  WebFaultException,
} from 'wcf-workshop';
import { IRaces, type Ticket } from './contract.ts';

const PLACES = 2;

export class Races implements Service<typeof IRaces> {
  static contracts = [IRaces];
  static behavior = { instanceContextMode: 'single' } as const;

  #entered = 0;

  Enter({ race }: Args<typeof IRaces, 'Enter'>): Ticket {
    if (race !== 'Harbour Run') throw new WebFaultException(404);
    if (this.#entered === PLACES) throw new WebFaultException(409);
    // A time with an offset has that offset in its JSON too.
    const Start = DateTime.parse('2027-04-11T09:30:00+02:00');
    return { Bib: ++this.#entered, Start };
  }
}
