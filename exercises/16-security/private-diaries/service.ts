import { FaultException, type Service } from 'wcf-workshop';
import { IDiaries } from './contract.ts';

export class Diaries implements Service<typeof IDiaries> {
  static contracts = [IDiaries];
  static behavior = { instanceContextMode: 'single' } as const;

  readonly #diaries = new Map<string, string[]>();

  Write({ owner, entry }: { owner: string; entry: string }): void {
    const entries = this.#diaries.get(owner) ?? [];
    this.#diaries.set(owner, [...entries, entry]);
  }

  Read({ owner }: { owner: string }): string[] {
    const entries = this.#diaries.get(owner);
    if (entries) return entries;
    throw new FaultException(`${owner} has no diary.`, { code: 'NoDiary' });
  }

  CountDiaries(): number {
    return this.#diaries.size;
  }
}
