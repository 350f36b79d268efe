// The lift's side, which its maker keeps secret. Work from trace.txt.
import { setImmediate } from 'node:timers/promises';
import {
  boolean,
  type ContractProxy,
  int,
  type OperationContext,
  operation,
  serviceContract,
} from 'wcf-workshop';

const options = { namespace: 'http://example.org/lifts/' };

export const IPanel = serviceContract(
  'IPanel',
  {
    IsDoorClear: operation({ returns: boolean }),
    Passing: operation({ params: { floor: int }, isOneWay: true }),
    DoorsOpened: operation({ params: { atFloor: int }, isOneWay: true }),
  },
  options,
);

export const IMakersLift = serviceContract(
  'ILift',
  { GoTo: operation({ params: { floor: int } }) },
  { ...options, sessionMode: 'required', callbackContract: IPanel },
);

export class Lift {
  static behavior = { instanceContextMode: 'single' } as const;

  #floor: number;
  readonly #report: (problem: Error) => void;

  constructor(floor: number, report: (problem: Error) => void) {
    this.#floor = floor;
    this.#report = report;
  }

  GoTo({ floor }: { floor: number }, context: OperationContext): void {
    this.#ride(floor, context.getCallbackChannel(IPanel)).catch(
      this.#report,
    );
  }

  async #ride(
    to: number,
    panel: ContractProxy<typeof IPanel>,
  ): Promise<void> {
    await setImmediate();
    if (!(await panel.IsDoorClear())) {
      throw new Error('The panel says that the door is not clear.');
    }
    while (this.#floor !== to) {
      this.#floor += Math.sign(to - this.#floor);
      if (this.#floor !== to) await panel.Passing({ floor: this.#floor });
    }
    await panel.DoorsOpened({ atFloor: to });
  }
}
