import type { Args, OperationContext, Service } from 'wcf-workshop';
import { IAuthor, IWiki } from './contract.ts';

export class Wiki implements Service<typeof IWiki> {
  static contracts = [IWiki];
  static behavior = {
    instanceContextMode: 'single',
    concurrencyMode: 'reentrant',
  } as const;

  readonly #pages = new Map<string, string>();

  Read({ title }: { title: string }): string | null {
    return this.#pages.get(title) ?? null;
  }

  async Save(
    { title, text }: Args<typeof IWiki, 'Save'>,
    context: OperationContext,
  ): Promise<boolean> {
    const author = context.getCallbackChannel(IAuthor);
    let agreedToLose: string | undefined;
    let oldText = this.#pages.get(title);
    while (oldText !== undefined && oldText !== agreedToLose) {
      if (!(await author.ConfirmReplace({ oldText }))) return false;
      agreedToLose = oldText;
      // Other calls have run during that await.
      oldText = this.#pages.get(title);
    }
    this.#pages.set(title, text);
    return true;
  }
}
