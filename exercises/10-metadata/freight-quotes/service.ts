import type { Service } from 'wcf-workshop';
import { IHaulier, type Load } from './contract.ts';

export class Haulier implements Service<typeof IHaulier> {
  static contracts = [IHaulier];

  Quote({ load, km }: { load: Load; km: number }): number {
    return km + 20 * load.Pallets + (load.IsChilled ? 75 : 0);
  }
}
