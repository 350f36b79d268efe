import type { BindingSettings } from '../bindings/settings.ts';

/** So few messages of the largest size that the binding allows never fill an account. */
const FEW = 32;
/** A full account takes more only once it is down to this part of its limit, so that it does not open at every byte. */
const REOPENS_AT = 3 / 4;

export type BudgetLimits = Pick<BindingSettings, 'maxPendingMessagesTotalSize' | 'maxReceivedMessageSize'>;

/** Gives back what was taken. Call it once. */
export type Release = () => void;

/** The weight of some messages that are being held, against a limit. It never refuses: ask `isFull` first. */
export class Account {
  isFull = false;
  readonly #limit: number;
  readonly #fewLargest: number;
  readonly #onChange: (() => void) | undefined;
  #count = 0;
  #weight = 0;

  /** The account has `part` of the binding's total. `onChange` is called when `isFull` has changed. */
  constructor(limits: BudgetLimits, part: number, onChange?: () => void) {
    this.#limit = part * limits.maxPendingMessagesTotalSize;
    this.#fewLargest = FEW * limits.maxReceivedMessageSize;
    this.#onChange = onChange;
  }

  take(weight: number): Release {
    this.#change(1, weight);
    return () => this.#change(-1, -weight);
  }

  #change(count: number, weight: number): void {
    this.#count += count;
    this.#weight += weight;
    const isOver = this.#weight >= (this.isFull ? REOPENS_AT : 1) * this.#limit;
    const isFull = isOver && (this.#count >= FEW || this.#weight >= this.#fewLargest);
    if (isFull === this.isFull) return;
    this.isFull = isFull;
    this.#onChange?.();
  }
}

/**
 * What all the sessions of one endpoint may hold together. It is in three accounts, so that messages that wait for
 * something can never use up the room that this something needs.
 */
export class SessionBudget {
  /** Messages that cannot run yet: they came before their turn, or their session waits for a place at the host. */
  readonly parked: Account;
  /** Calls that are running, or that wait for a throttle or an instance. */
  readonly calls: Account;
  /** Once `calls` is full: for a session's only call, and for calls that stand before a reply that is awaited. */
  readonly reserve: Account;

  constructor(limits: BudgetLimits, onChange?: () => void) {
    this.parked = new Account(limits, 1 / 2, onChange);
    this.calls = new Account(limits, 1, onChange);
    this.reserve = new Account(limits, 1 / 2, onChange);
  }
}

/** What decides which account a session's next message goes to. */
export interface Standing {
  /** Whether something other than the session's place keeps the message from running now. */
  readonly isEarly?: boolean;
  readonly awaitsReply?: boolean;
}

/** One session's use of its endpoint's budget. */
export class SessionShare {
  /** How many messages it holds. */
  count = 0;
  /** Whether it waits for a place at the host. */
  isWaiting = false;
  readonly #budget: SessionBudget;

  constructor(budget: SessionBudget) {
    this.#budget = budget;
  }

  /** Counts the session as waiting until the promise resolves. */
  async waitFor(admitted: Promise<void> | undefined): Promise<void> {
    this.isWaiting = admitted !== undefined;
    await admitted;
    this.isWaiting = false;
  }

  hasRoom(standing: Standing): boolean {
    return !this.#accountFor(standing).isFull;
  }

  /** Holds a message, whether there is room or not. */
  take(weight: number, standing: Standing = {}): Release {
    const account = this.#accountFor(standing);
    this.count++;
    const release = account.take(weight);
    return () => {
      this.count--;
      release();
    };
  }

  #accountFor({ isEarly, awaitsReply }: Standing): Account {
    const { parked, calls, reserve } = this.#budget;
    if (isEarly || this.isWaiting) return parked;
    return calls.isFull && (this.count === 0 || awaitsReply) ? reserve : calls;
  }
}
