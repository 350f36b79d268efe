import { type ChildProcess, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import type { Readable } from 'node:stream';
import { builtPath } from '../installation.ts';
import { outputGuard, readEvents } from './events.ts';
import { problems } from './problems.ts';
import {
  type ChildEvent,
  type Command,
  eventDescriptor,
  type Job,
  type Limits,
  type Network,
  type Problem,
} from './protocol.ts';
import { scratchFolder } from './stage.ts';

/** `WCF_TIME_LIMIT` gives a slow machine more seconds for each step. */
export function defaultLimits(): Limits {
  const seconds = Number(process.env.WCF_TIME_LIMIT);
  return { time: seconds > 0 ? Math.min(seconds, 86_400) * 1000 : 8000, output: 1_000_000, memory: 512 };
}

/** How long after the time limit the tutor stops a child that has not reported it. */
const grace = 4000;

/** A process that runs one job and is then killed. Made ahead of its job, it has loaded the runtime by then. */
export class Child {
  readonly #process: ChildProcess;
  readonly #exited: Promise<string>;
  #deadline: NodeJS.Timeout | undefined;
  #restartDeadline = (): void => {};

  constructor(network: Network = 'private') {
    const args = [builtPath('tutor/child/worker.entry.ts'), String(process.pid), scratchFolder()];
    this.#process = spawn(process.execPath, ['--no-deprecation', ...args], {
      cwd: tmpdir(),
      // A private network has no use for the machine's extra certificates, and reading them doubles Node's start.
      env: network === 'private' ? { ...process.env, NODE_EXTRA_CA_CERTS: undefined } : process.env,
      stdio: ['ignore', 'pipe', 'pipe', 'pipe', 'ipc'],
      // A process group of its own, so that whatever it starts ends with it.
      detached: process.platform !== 'win32',
      windowsHide: true,
    });
    this.#exited = new Promise((resolve) => {
      this.#process.on('error', (error) => resolve(error.message));
      this.#process.on('exit', (status, signal) => resolve(signal ?? `status ${status}`));
    });
  }

  get isAlive(): boolean {
    return this.#process.connected;
  }

  /**
   * Runs the job, and resolves once the process is gone: with the problem that ended it, if one did.
   * Rejects with the signal's reason when that aborts.
   */
  async run(
    work: Omit<Job, 'token'>,
    listener: (event: ChildEvent) => void,
    signal?: AbortSignal,
  ): Promise<Problem | undefined> {
    const job = { ...work, token: randomUUID() };
    let abort = (): void => {};
    try {
      signal?.throwIfAborted();
      return await new Promise<Problem | undefined>((resolve, reject) => {
        abort = () => reject(signal?.reason);
        signal?.addEventListener('abort', abort);
        this.#supervise(job, listener, resolve);
        this.tell({ type: 'start', job });
      });
    } finally {
      signal?.removeEventListener('abort', abort);
      await this.kill();
    }
  }

  tell(command: Command): void {
    this.#restartDeadline();
    // A child that has died cannot be told, and its exit is reported anyway.
    this.#process.send(command, () => {});
  }

  async kill(): Promise<void> {
    clearTimeout(this.#deadline);
    this.#restartDeadline = () => {};
    const { pid, stdio } = this.#process;
    try {
      if (pid) process.kill(process.platform === 'win32' ? pid : -pid, 'SIGKILL');
    } catch {
      // It has already ended.
    }
    for (const stream of stdio) stream?.destroy();
    await this.#exited;
  }

  #supervise(job: Job, listener: (event: ChildEvent) => void, settle: (problem?: Problem) => void): void {
    const { limits } = job;
    const problemWith = outputGuard(job);
    let lastWords = '';
    let isOver = false;
    const end = (problem?: Problem): void => {
      isOver = true;
      settle(problem);
    };
    this.#restartDeadline = () => {
      clearTimeout(this.#deadline);
      this.#deadline = setTimeout(() => end(problems.endlessLoop(limits.time)), limits.time + grace);
    };
    const receive = (event: ChildEvent): void => {
      if (isOver) return;
      const problem = event.type === 'output' && problemWith(event.text);
      if (problem) end(problem);
      else if (event.type === 'problem') end(event.problem);
      else if (event.type === 'done') end();
      else {
        if (event.type === 'ask' || event.type === 'listening') clearTimeout(this.#deadline);
        if (event.type === 'check-started') this.#restartDeadline();
        listener(event);
      }
    };
    const receiveText = (text: string): void => {
      lastWords = (lastWords + text).slice(-8000);
      receive({ type: 'output', text });
    };
    const [, stdout, stderr] = this.#process.stdio;
    for (const stream of [stdout, stderr]) stream?.setEncoding('utf8').on('data', receiveText);
    const intrude = (): void => end(problems.tampering("wrote to the checker's own channel"));
    this.#process.on('message', intrude);
    readEvents(this.#process.stdio[eventDescriptor] as Readable, job, receive, intrude);
    // The wait lets the last events be read; it cannot be for 'close', which a process left behind would hold up.
    void this.#exited.then((how) => setTimeout(() => end(explainExit(how, lastWords, limits)), isOver ? 0 : 200));
  }
}

function explainExit(how: string, lastWords: string, limits: Limits): Problem {
  if (/out of memory|invalid (size|array length|table size)/i.test(lastWords)) return problems.memory(limits);
  const error = /^\w*Error\b.*$/m.exec(lastWords)?.[0];
  return error ? problems.crash(error) : problems.exit(how);
}
