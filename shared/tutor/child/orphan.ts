import { rmSync } from 'node:fs';

/** Who started this process, and the temporary folder that is left over if that one is killed. */
export interface Owner {
  readonly pid: number;
  readonly scratch: string;
}

export function isGone({ pid }: Owner): boolean {
  try {
    process.kill(pid, 0);
    return process.ppid !== pid;
  } catch {
    return true;
  }
}

/** Clears up after a tutor that was killed, and ends this process with any that it started. */
export function endAsOrphan({ scratch }: Owner): void {
  try {
    rmSync(scratch, { recursive: true, force: true });
  } finally {
    process.kill(process.platform === 'win32' ? process.pid : -process.pid, 'SIGKILL');
  }
}
