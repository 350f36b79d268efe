import type { Service } from 'wcf-workshop';
import { ILostProperty, Item } from './contract.ts';

export class LostProperty implements Service<typeof ILostProperty> {
  static contracts = [ILostProperty];

  HandIn({ item }: { item: Item }): number {
    throw new Error('HandIn is not written yet.');
  }

  Find({ tag }: { tag: number }): Item | null {
    throw new Error('Find is not written yet.');
  }

  Amend({ item }: { item: Item }): boolean {
    throw new Error('Amend is not written yet.');
  }

  Collect({ tag }: { tag: number }): boolean {
    throw new Error('Collect is not written yet.');
  }
}
