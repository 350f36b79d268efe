import { FaultException, type Service } from 'wcf-workshop';
import { IWholesaler, OutOfStock } from './contract.ts';

const stock = new Map([
  ['aspirin', 500],
  ['insulin', 3],
  ['saline', 12],
]);

export class Wholesaler implements Service<typeof IWholesaler> {
  static contracts = [IWholesaler];

  Order({ item, packs }: { item: string; packs: number }): string {
    const available = stock.get(item);
    if (available === undefined) {
      throw new FaultException(`We do not sell ${item}.`);
    }
    if (packs > available) {
      throw new FaultException(`There is not enough ${item}.`, {
        type: OutOfStock,
        detail: { Available: available },
      });
    }
    return `Ordered ${packs} of ${item}.`;
  }
}
