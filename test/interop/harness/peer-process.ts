import { type ChildProcessWithoutNullStreams, type SpawnOptionsWithoutStdio, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

/** Another program, which says one JSON value a line. Disposing it ends it. */
export class PeerProcess implements AsyncDisposable {
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #lines: AsyncIterator<string>;
  readonly #ended: Promise<unknown>;
  /** What it has written to standard error so far. */
  errors = '';

  /** `options.env` adds to this process's environment. */
  constructor(command: string, args: readonly string[], options: SpawnOptionsWithoutStdio = {}) {
    this.#child = spawn(command, args, { ...options, env: { ...process.env, ...options.env } });
    this.#lines = createInterface({ input: this.#child.stdout })[Symbol.asyncIterator]();
    this.#ended = new Promise((resolve) => this.#child.on('close', resolve));
    const note = (text: unknown): void => {
      this.errors += text;
    };
    this.#child.on('error', note);
    this.#child.stdin.on('error', note);
    this.#child.stderr.setEncoding('utf8').on('data', note);
    // A test that timed out never gets to dispose of its peer.
    const kill = (): void => void this.#child.kill();
    process.on('exit', kill);
    this.#child.on('close', () => process.off('exit', kill));
  }

  /** The next value that it says. Rejects, with its error output, if it ends first. */
  async read<T = unknown>(): Promise<T> {
    const { done, value } = await this.#lines.next();
    if (!done) return JSON.parse(value);
    const status = await this.#ended;
    throw new Error(`${this.#child.spawnargs.join(' ')} ended with status ${status}:\n${this.errors}`);
  }

  write(line: string): void {
    this.#child.stdin.write(`${line}\n`);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#child.kill();
    await this.#ended;
  }
}
