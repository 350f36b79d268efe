// What a place that keeps queues must do. The rules of delivery are above this line, and the same for every store.

/** A message as a queue keeps it. */
export interface QueuedMessage {
  readonly body: Buffer;
  readonly label: Label;
}

/** What a queue knows of a message without reading it. Every field may be missing from another program's message. */
export interface Label {
  readonly id?: string;
  /** In milliseconds since 1970. */
  readonly expiresAt?: number;
  /** The queue that takes the message if it expires or is rejected. */
  readonly deadLetterQueue?: string;
  /** How many times it has been set aside to wait for another round of attempts. */
  readonly retryCycle?: number;
  /** Why it was moved to the queue that it is in. */
  readonly failure?: string;
}

/** A message and the queue that it is for. */
export interface Posting extends QueuedMessage {
  readonly queue: string;
  /** For so many milliseconds nobody gets it, and later messages pass it. */
  readonly delay?: number;
}

/** A message that one reader holds. Until it is settled it stays in its queue, where no other reader gets it. */
export interface HeldMessage extends QueuedMessage {
  /** Takes it out of the queue for good, and stores its successor if there is one. A crash never loses both. */
  settle(successor?: Posting): Promise<void>;
}

export interface QueueReader {
  /** Waits for the oldest message that nobody holds. It rejects when the signal aborts. */
  next(signal: AbortSignal): Promise<HeldMessage>;
}

/** One connection to a store. A queue is made when it is first used. */
export interface QueueStore {
  /** Whether the connection has broken, so that a new one is needed. */
  readonly isLost: boolean;
  /** Stores all the messages or none, in order, and resolves once they are on disk. */
  add(postings: readonly Posting[], signal: AbortSignal): Promise<void>;
  /** Starts the connection's one reader. */
  read(queue: string): Promise<QueueReader>;
  count(queue: string): Promise<number>;
  /** What the reader still holds goes back to its place, as it does when the process dies. It never rejects. */
  close(): Promise<void>;
}

/** Where queues are kept. */
export interface StoreLocation {
  /** The same for two locations that have the same queues. It holds no password, so errors may show it. */
  readonly name: string;
  open(): Promise<QueueStore>;
}

/** The version of everything that a store writes: its tables or headers, the label and the body. */
export const FORMAT_VERSION = 1;
