import {
  dataContract,
  enumeration,
  FaultException,
  type Infer,
  int,
  operation,
  type Service,
  serviceContract,
  string,
} from 'wcf-workshop';

const lab = { clrNamespace: 'PhotoLab' };
const Finish = enumeration('Finish', ['Matte', 'HighGloss'], lab);
const Print = dataContract(
  'Print',
  { File: string, Copies: int, Finish },
  lab,
);
type Print = Infer<typeof Print>;
const Unprintable = dataContract('Unprintable', { Why: string }, lab);

export const IPrintOrders = serviceContract(
  'IPrintOrders',
  {
    AddPrint: operation({
      params: { print: Print },
      faults: [Unprintable],
    }),
    Submit: operation({ returns: int, isTerminating: true }),
  },
  { sessionMode: 'required' },
);

/** The orders so far. The first has the number 501. */
export const orders: Print[][] = [];

export class PhotoLab implements Service<typeof IPrintOrders> {
  static contracts = [IPrintOrders];

  readonly #prints: Print[] = [];

  AddPrint({ print }: { print: Print }): void {
    if (!/\.jpe?g$/i.test(print.File))
      refuse('Only JPEG files are printed.');
    if (print.File.startsWith('thumb')) refuse('It has too few pixels.');
    this.#prints.push(print);
  }

  Submit(): number {
    return 500 + orders.push(this.#prints);
  }
}

function refuse(Why: string): never {
  throw new FaultException('The print was refused.', {
    type: Unprintable,
    detail: { Why },
  });
}
