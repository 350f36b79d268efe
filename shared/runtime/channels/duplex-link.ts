import type { Message } from '../messages/message.ts';

/** What a link reports, in the order in which it happened. */
export interface LinkEvents {
  /** `size` is the message's encoded size in bytes. */
  arrived(message: Message, size: number): void;
  /** The peer has said that it will send no more. It may still be listening. */
  peerEnded(): void;
  /** The link is beyond use, and has let go of what it held. */
  broke(error: Error): void;
}

/** Carries whole messages both ways, in order. It knows nothing of requests and replies: `DuplexChannel` adds those. */
export interface DuplexLink {
  /** Nothing is reported before this. */
  start(events: LinkEvents): void;
  /** Takes a message. If the link is then full, it returns a promise that resolves when it has room or has broken. */
  write(message: Message): Promise<void> | undefined;
  /** Stops and restarts reading, so that a peer that sends too fast has to wait. A link may be paused before `start`. */
  pause(): void;
  resume(): void;
  /** Tells the peer that no more will come. Resolves when all that was written has left, or the link has broken. */
  end(): Promise<void>;
  /** Lets go of the connection gently, after `end`. */
  release(): void;
  abort(): void;
}
