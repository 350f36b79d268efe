import type { Service } from 'wcf-workshop';
import { ILostProperty, type Item } from './contract.ts';

export class LostProperty implements Service<typeof ILostProperty> {
  static contracts = [ILostProperty];
  static behavior = { instanceContextMode: 'single' } as const;

  readonly #items = new Map<number, Item>();
  #lastTag = 0;

  HandIn({ item }: { item: Item }): number {
    const tag = ++this.#lastTag;
    this.#items.set(tag, { ...item, Tag: tag });
    return tag;
  }

  Find({ tag }: { tag: number }): Item | null {
    return this.#items.get(tag) ?? null;
  }

  Amend({ item }: { item: Item }): boolean {
    if (!this.#items.has(item.Tag)) return false;
    this.#items.set(item.Tag, item);
    return true;
  }

  Collect({ tag }: { tag: number }): boolean {
    return this.#items.delete(tag);
  }
}
