import type { DuplexChannel } from './duplex-channel.ts';

/** The sessions that one listener has accepted and that have not closed yet. */
export class OpenSessions {
  readonly #channels = new Set<DuplexChannel>();

  add(channel: DuplexChannel): void {
    this.#channels.add(channel);
    void channel.closed.then(() => this.#channels.delete(channel));
  }

  async allClosed(): Promise<void> {
    await Promise.all([...this.#channels].map(({ closed }) => closed));
  }

  abort(): void {
    for (const channel of this.#channels) channel.abort();
  }
}
