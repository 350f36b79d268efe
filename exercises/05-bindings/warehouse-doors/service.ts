import type { Service } from 'wcf-workshop';
import { IStock, IStockAdmin } from './contract.ts';

const counts = new Map([
  ['bolt', 1200],
  ['hinge', 85],
]);

export class Warehouse
  implements Service<typeof IStock>, Service<typeof IStockAdmin>
{
  static contracts = [IStock, IStockAdmin];

  CountOf({ item }: { item: string }): number {
    return counts.get(item) ?? 0;
  }

  SetCount({ item, count }: { item: string; count: number }): void {
    counts.set(item, count);
  }
}
