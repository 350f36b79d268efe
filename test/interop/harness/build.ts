import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { lock } from '../../../shared/tutor/lock.js';

/** Runs the command, unless `output` was made from these very sources. Suites that run side by side take turns. */
export function buildOnce(output: string, sources: string[], [command = '', ...args]: string[], env = {}): void {
  const stampFile = `${output}.stamp`;
  const stamp = sources.reduce((hash, file) => hash.update(readFileSync(file)), createHash('sha256')).digest('hex');
  const unlock = lock(`${output}.lock`, 10 * 60_000);
  try {
    if ([output, stampFile].every(existsSync) && readFileSync(stampFile, 'utf8') === stamp) return;
    rmSync(stampFile, { force: true });
    const { status, stdout, stderr } = spawnSync(command, args, { encoding: 'utf8', env: { ...process.env, ...env } });
    if (status !== 0) throw new Error(`${command} could not build ${output}:\n${stdout}${stderr}`);
    writeFileSync(stampFile, stamp);
  } finally {
    unlock();
  }
}
