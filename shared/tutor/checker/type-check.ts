import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { placeAt } from '../child/places.ts';
import { scratchFolder } from '../child/stage.ts';
import { packageFolder } from '../installation.ts';
import { learnerCompilerOptions } from '../learner-packages.ts';
import { UserError } from '../user-error.ts';
import type { TypeProblem } from './verdict.ts';

/** Some staged files to check, with whatever they import. */
export interface TypeCheckUnit {
  readonly dir: string;
  readonly files: readonly string[];
}

export interface Diagnostic extends TypeProblem {
  readonly code: number;
}

/** The native compiler itself: going through its launcher would cost the start of another Node. */
function compilerPath(): string {
  const manifest = `@typescript/typescript-${process.platform}-${process.arch}/package.json`;
  const folder = dirname(createRequire(join(packageFolder('typescript'), 'package.json')).resolve(manifest));
  return join(folder, 'lib', process.platform === 'win32' ? 'tsc.exe' : 'tsc');
}

function configFor(units: readonly TypeCheckUnit[]): object {
  return {
    compilerOptions: { ...learnerCompilerOptions(), moduleDetection: 'force' },
    files: units.flatMap(({ dir, files }) => files.map((file) => join(dir, file))),
  };
}

/** The compiler spells out a type's module and the whole of a contract, which buries what it has to say. */
function withShortTypes(message: string): string {
  return message
    .replace(/import\("[^"]*"[^)]*\)\./g, '')
    .replace(/'(Service|Client)<ServiceContract<[^']*'/g, "'$1<…>'");
}

function diagnosticsIn(report: string, cwd: string, { dir }: TypeCheckUnit): Diagnostic[] {
  const entries = report.replaceAll('\r', '').matchAll(/^(\S.*?)\((\d+),\d+\): error TS(\d+): (.*(?:\n .*)*)/gm);
  return [...entries].flatMap(([, path = '', line, code, text = '']) => {
    const place = placeAt(dir, resolve(cwd, path), Number(line));
    const message = withShortTypes(text).replaceAll(`${dir.replaceAll('\\', '/')}/`, '');
    return place ? [{ place, message, code: Number(code) }] : [];
  });
}

/** The code runs while it is checked, and may delete its own files. */
const fileNotFound = /^error TS6053/m;

function runCompiler(cwd: string, timeout: number, signal?: AbortSignal): Promise<string | undefined> {
  const options = { cwd, timeout, signal, killSignal: 'SIGKILL', maxBuffer: 2 ** 26, windowsHide: true } as const;
  // The compiler lives for a moment only, and collecting its garbage would take a third of that.
  const env = { ...process.env, GOGC: 'off', GOMEMLIMIT: '512MiB' };
  return new Promise((resolve, reject) => {
    execFile(compilerPath(), ['--project', '.', '--pretty', 'false'], { ...options, env }, (error, report, errors) => {
      if (signal?.aborted) reject(signal.reason);
      else if (error?.killed || fileNotFound.test(report)) resolve(undefined);
      else if (!error || /^\S.*\(\d+,\d+\): error/m.test(report)) resolve(report);
      else
        reject(
          new UserError(
            `The type check could not run: ${(report || errors || error.message).slice(0, 400)}`,
            'Run `npm install` in the course folder, then try again.',
          ),
        );
    });
  });
}

/** Checks all the units in one run of the compiler. Gives each one's errors, or undefined if it could not finish. */
export async function typeCheck(
  units: readonly TypeCheckUnit[],
  timeout: number,
  signal?: AbortSignal,
): Promise<Diagnostic[][] | undefined> {
  const cwd = mkdtempSync(join(scratchFolder(), 'types-'));
  try {
    writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify(configFor(units)));
    const report = await runCompiler(cwd, timeout, signal);
    return report === undefined ? undefined : units.map((unit) => diagnosticsIn(report, cwd, unit));
  } finally {
    rmSync(cwd, { recursive: true, force: true, maxRetries: 3 });
  }
}
