import type { Service } from 'wcf-workshop';
import { ICaretaker, IMachines } from './contract.ts';

export class LaundryService
  implements Service<typeof IMachines>, Service<typeof ICaretaker>
{
  static contracts = [IMachines, ICaretaker];
  static behavior = { instanceContextMode: 'single' } as const;

  readonly #free = new Set([1, 2, 3, 4]);

  GetFree(): number[] {
    return [...this.#free];
  }

  TakeOutOfUse({ machine }: { machine: number }): void {
    this.#free.delete(machine);
  }
}
