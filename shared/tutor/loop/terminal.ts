import { emitKeypressEvents, type Interface, type Key } from 'node:readline';
import type { Size } from '../screens/state.ts';
import type { TutorEvent } from './events.ts';

const csi = '\u001b[';
// The alternate screen, no cursor, no wrapping, the mouse wheel as arrow keys, and pasted text marked as such.
const takeOver = `${csi}?1049h${csi}?25l${csi}?7l${csi}?1007h${csi}?2004h`;
const handBack = `${csi}0m${csi}?2004l${csi}?7h${csi}?25h${csi}?1049l`;

const keyNames: Readonly<Record<string, string>> = { return: 'enter', escape: 'esc' };

function nameOf({ name, sequence = '', ctrl }: Key): string {
  if (ctrl) return `ctrl-${name}`;
  return name ? (keyNames[name] ?? name) : sequence;
}

/** The full screen. However the process ends, short of `kill -9`, the terminal is left as it was found. */
export class Terminal {
  readonly #post: (event: TutorEvent) => void;
  #isOpen = false;
  #isPasting = false;
  #drawn = '';

  constructor(post: (event: TutorEvent) => void) {
    this.#post = post;
    emitKeypressEvents(process.stdin, { escapeCodeTimeout: 50 } as unknown as Interface);
  }

  get size(): Size {
    return { columns: process.stdout.columns || 80, rows: process.stdout.rows || 24 };
  }

  open(): void {
    this.#isOpen = true;
    this.#listen('on');
    process.stdin.setRawMode(true).resume();
    process.stdout.write(takeOver);
    this.#onResize();
  }

  readonly close = (): void => {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    this.#listen('off');
    process.stdout.write(handBack);
    if (!process.stdin.destroyed) process.stdin.setRawMode(false).pause();
  };

  /** Hands the terminal to something else, such as an editor, until that is done. */
  async lend(borrower: () => Promise<void>): Promise<void> {
    const ignore = (): void => {};
    this.close();
    process.on('SIGINT', ignore);
    try {
      await borrower();
    } finally {
      process.off('SIGINT', ignore);
      this.open();
    }
  }

  draw(lines: readonly string[]): void {
    const picture = lines.map((line) => `${csi}2K${line}${csi}0m`).join('\r\n');
    if (picture !== this.#drawn) process.stdout.write(`${csi}H${picture}`);
    this.#drawn = picture;
  }

  #listen(method: 'on' | 'off'): void {
    process.stdin[method]('keypress', this.#onKey)[method]('end', this.#onQuit)[method]('error', this.#onQuit);
    process.stdout[method]('resize', this.#onResize);
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process[method](signal, this.#onQuit);
    for (const ending of ['exit', 'uncaughtExceptionMonitor']) process[method](ending, this.close);
  }

  readonly #onQuit = (): void => this.#post({ type: 'quit' });

  readonly #onResize = (): void => {
    this.#drawn = '';
    this.#post({ type: 'resize', size: this.size });
  };

  readonly #onKey = (_: string | undefined, pressed: Key): void => {
    const key = nameOf(pressed);
    // Code that is pasted into the wrong window must not be taken for keys.
    if (key.startsWith('paste-')) this.#isPasting = key === 'paste-start';
    else if (key === 'ctrl-l') this.#onResize();
    else if (key === 'ctrl-z' && process.platform !== 'win32') this.#suspend();
    else if (key === 'ctrl-c' || key === 'ctrl-d') this.#onQuit();
    else if (!this.#isPasting) this.#post({ type: 'key', key });
  };

  /** Raw mode turns off the shell's Ctrl-Z, so it is done by hand. The signal returns when the job is resumed. */
  #suspend(): void {
    this.close();
    process.kill(0, 'SIGTSTP');
    this.open();
  }
}
