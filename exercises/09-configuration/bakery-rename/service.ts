import type { Service } from 'wcf-workshop';
import { IBakingPlan, IBreadOrders } from './contract.ts';

export class BakeryService
  implements Service<typeof IBreadOrders>, Service<typeof IBakingPlan>
{
  static contracts = [IBreadOrders, IBakingPlan];
  static behavior = { instanceContextMode: 'single' } as const;

  #loaves = 0;

  Order({ loaves }: { loaves: number }): void {
    this.#loaves += loaves;
  }

  GetLoavesToBake(): number {
    return this.#loaves;
  }
}
