import type { Service } from 'wcf-workshop';
import { ILab } from './contract.ts';

const results = new Map([
  ['S-104', 'iron is low'],
  ['S-221', 'all is normal'],
]);

export class Lab implements Service<typeof ILab> {
  static contracts = [ILab];

  GetResult({ sample }: { sample: string }): string {
    return results.get(sample) ?? 'not ready';
  }
}
