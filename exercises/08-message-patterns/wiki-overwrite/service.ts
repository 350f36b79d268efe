import type { Args, OperationContext, Service } from 'wcf-workshop';
import { IAuthor, IWiki } from './contract.ts';

export class Wiki implements Service<typeof IWiki> {
  static contracts = [IWiki];
  static behavior = { instanceContextMode: 'single' } as const;

  readonly #pages = new Map<string, string>();

  Read({ title }: { title: string }): string | null {
    return this.#pages.get(title) ?? null;
  }

  async Save(
    { title, text }: Args<typeof IWiki, 'Save'>,
    context: OperationContext,
  ): Promise<boolean> {
    const author = context.getCallbackChannel(IAuthor);
    const oldText = this.#pages.get(title);
    if (oldText !== undefined) {
      if (!(await author.ConfirmReplace({ oldText }))) return false;
    }
    this.#pages.set(title, text);
    return true;
  }
}
