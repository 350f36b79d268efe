import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageRoot } from '../../shared/tutor/installation.ts';

/** Two figures from the same run. Their ratio is judged, as the figures themselves depend on the machine. */
export interface Comparison {
  readonly name: string;
  readonly ours: number;
  readonly baseline: number;
  readonly unit: string;
  /** What the ratio must be. A comparison without one is only reported. */
  readonly target?: { readonly atMost: number } | { readonly atLeast: number };
}

/** A module of groups/ exports one of these as its default. It yields each comparison when that is measured. */
export type Group = () => AsyncIterable<Comparison>;

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

/**
 * The median milliseconds of each task, after one round to warm up. The tasks take turns, so a change in the machine's
 * load falls on all alike. `between` runs untimed before each one.
 */
export async function timeInTurns<Name extends string>(
  rounds: number,
  tasks: Record<Name, () => Promise<unknown>>,
  between?: () => Promise<unknown>,
): Promise<Record<Name, number>> {
  const entries = Object.entries<() => Promise<unknown>>(tasks).map(([name, task]) => ({
    name,
    task,
    times: [] as number[],
  }));
  for (let round = 0; round <= rounds; round++) {
    for (const { task, times } of entries) {
      await between?.();
      const start = performance.now();
      await task();
      if (round > 0) times.push(performance.now() - start);
    }
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(times)])) as Record<Name, number>;
}

/** Runs Node in the checkout and gives its output. Rejects if it fails, so that a failure is never timed as work. */
export function node(args: readonly string[], env: NodeJS.ProcessEnv = {}): Promise<string> {
  const options = { cwd: packageRoot, env: { ...process.env, ...env }, maxBuffer: 2 ** 28 };
  return new Promise((resolve, reject) => {
    execFile(process.execPath, args, options, (error, output) => (error ? reject(error) : resolve(output)));
  });
}

/** Runs the built command. */
export function wcf(args: readonly string[], env?: NodeJS.ProcessEnv): Promise<string> {
  return node([join(packageRoot, 'bin', 'wcf.js'), ...args], env);
}

/** Starts vitest afresh on one exercise's checks, against the copy in a workspace. They must pass. */
export function coldVitest(checkFile: string, workspace: string): Promise<string> {
  return node([join(packageRoot, 'node_modules', 'vitest', 'vitest.mjs'), 'run', checkFile], {
    WCF_WORKSPACE: workspace,
  });
}

const scratch = mkdtempSync(join(tmpdir(), 'wcf-bench-'));
process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** A folder that lasts until the benchmark ends. */
export function temporaryFolder(): string {
  return mkdtempSync(join(scratch, 'folder-'));
}
