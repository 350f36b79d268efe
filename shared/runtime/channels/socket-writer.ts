import type { Writable } from 'node:stream';

/** Writes to a socket in few packets, and says when it is full. */
export class SocketWriter {
  readonly #socket: Writable;
  #room: Promise<void> | undefined;

  constructor(socket: Writable) {
    this.#socket = socket;
  }

  get isFull(): boolean {
    return this.#socket.writableNeedDrain;
  }

  /** Runs something that writes. If the socket is then full, the promise resolves when it has room or has closed. */
  write(writeToSocket: () => void): Promise<void> | undefined {
    const socket = this.#socket;
    if (!socket.writable) return undefined;
    // All that is written in one turn of the event loop leaves together.
    if (!socket.writableCorked) {
      socket.cork();
      process.nextTick(() => socket.uncork());
    }
    writeToSocket();
    if (!this.isFull) return undefined;
    this.#room ??= new Promise((resolve) => {
      const done = (): void => {
        socket.off('drain', done).off('finish', done).off('close', done);
        this.#room = undefined;
        resolve();
      };
      socket.on('drain', done).on('finish', done).on('close', done);
    });
    return this.#room;
  }

  /** Resolves when all that has been written has left, or the socket has closed. */
  flushed(): Promise<void> {
    return new Promise((resolve) => (this.#socket.writable ? this.#socket.write('', () => resolve()) : resolve()));
  }
}
