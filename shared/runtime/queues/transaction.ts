import { AsyncLocalStorage } from 'node:async_hooks';
import type { EndpointBehavior } from '../calling/runtime.ts';
import { InvalidOperationException } from '../errors.ts';
import type { Outgoing, Sender } from './sender.ts';

/** The messages of a transaction were not sent. */
export class TransactionAbortedException extends Error {
  override name = 'TransactionAbortedException';
}

/** Keeps the messages that a scope sends, to store them in one step at its end. */
class Transaction {
  /** The calls and inner scopes that have begun and have not succeeded. */
  unfinished = 0;
  isOver = false;
  readonly #messages: Outgoing[] = [];
  #sender: Sender | undefined;

  enlist(sender: Sender, message: Outgoing): void {
    if (this.isOver) {
      throw new InvalidOperationException(
        'This call was not sent, because its transactionScope had ended. Await every call inside the scope.',
      );
    }
    this.#sender ??= sender;
    if (sender.location.name !== this.#sender.location.name) {
      throw new InvalidOperationException(
        `One transaction cannot reach both ${this.#sender.location.name} and ${sender.location.name}. Give its bindings the same broker.`,
      );
    }
    this.#messages.push(message);
  }

  async commit(): Promise<void> {
    if (this.unfinished > 0) {
      throw new TransactionAbortedException(
        'Nothing was sent, because a call in the transactionScope had failed or had not finished when the scope ended. Is an await missing?',
      );
    }
    await this.#sender?.commit(this.#messages);
  }
}

export const currentTransaction = new AsyncLocalStorage<Transaction | undefined>();

/**
 * Makes the queued calls in `work` all or nothing, whichever channels and queues they use. They are stored together
 * when it resolves, and none is if it rejects. A scope inside another is part of it. Nothing else is undone.
 */
export async function transactionScope<T>(work: () => T | Promise<T>): Promise<T> {
  const outer = currentTransaction.getStore();
  const transaction = outer && !outer.isOver ? outer : new Transaction();
  const isOutermost = transaction !== outer;
  let result: T;
  try {
    transaction.unfinished++;
    result = await currentTransaction.run(transaction, work);
    transaction.unfinished--;
  } finally {
    if (isOutermost) transaction.isOver = true;
  }
  if (isOutermost) await transaction.commit();
  return result;
}

function countUnfinished(change: number): void {
  const transaction = currentTransaction.getStore();
  if (transaction) transaction.unfinished += change;
}

/** Tells the transaction of a call as it begins, so that one which fails or is not awaited cannot be left out unseen. */
export const JOIN_TRANSACTIONS: EndpointBehavior = {
  applyClientBehavior({ parameterInspectors }) {
    parameterInspectors.unshift({ beforeCall: () => countUnfinished(1), afterCall: () => countUnfinished(-1) });
  },
};
