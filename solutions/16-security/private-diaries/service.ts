import {
  FaultException,
  type OperationContext,
  type Service,
} from 'wcf-workshop';
import { IDiaries } from './contract.ts';

function notYours(): FaultException {
  return new FaultException('That is not your diary.', {
    code: 'NotYourDiary',
  });
}

export class Diaries implements Service<typeof IDiaries> {
  static contracts = [IDiaries];
  static behavior = { instanceContextMode: 'single' } as const;

  readonly #diaries = new Map<string, string[]>();

  Write(
    { owner, entry }: { owner: string; entry: string },
    { identity }: OperationContext,
  ): void {
    if (identity?.name !== owner) throw notYours();
    const entries = this.#diaries.get(owner) ?? [];
    this.#diaries.set(owner, [...entries, entry]);
  }

  Read(
    { owner }: { owner: string },
    { identity }: OperationContext,
  ): string[] {
    const isDoctor = identity?.roles.includes('doctor') ?? false;
    const mayRead = isDoctor || identity?.name === owner;
    if (!mayRead) throw notYours();
    const entries = this.#diaries.get(owner);
    if (entries) return entries;
    throw new FaultException(`${owner} has no diary.`, { code: 'NoDiary' });
  }

  CountDiaries(): number {
    return this.#diaries.size;
  }
}
