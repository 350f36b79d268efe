import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { stop, transform } from 'esbuild';
import { messageOf } from '../../runtime/errors.ts';
import { Slots } from '../concurrency.ts';
import { compileOptions, isTypeScript, syntaxProblem } from './compile.ts';
import type { Job, Problem } from './protocol.ts';

/** Files by their path from the exercise's or the sample's folder. Text is a string, and anything else is bytes. */
export type Files = ReadonlyMap<string, string | Uint8Array>;

/** A private copy of some files, ready to run. Nothing that runs there can disturb the originals. */
export interface Stage extends Pick<Job, 'root' | 'dir' | 'dataDir' | 'compiled'> {
  /** The files that do not parse. */
  readonly syntaxErrors: ReadonlyMap<string, Problem>;
  remove(): Promise<void>;
}

const deepestBrackets = 1000;
const removal = { recursive: true, force: true, maxRetries: 3 };
let scratch: string | undefined;

/** This process's temporary folder, which is removed when it exits. */
export function scratchFolder(): string {
  if (!scratch) {
    const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'wcf-')));
    process.once('exit', () => rmSync(folder, removal));
    scratch = folder;
  }
  // A system that sweeps its temporary files may have taken it from a tutor left open for days.
  mkdirSync(scratch, { recursive: true, mode: 0o700 });
  return scratch;
}

/** One process compiles for everyone. It gets one file at a time, so a file that brings it down takes no other along. */
const compiler = new Slots(1);

function isTooDeep(source: string): boolean {
  let depth = 0;
  for (const [mark] of source.matchAll(/[([{}\])]/g)) {
    depth += '([{'.includes(mark) ? 1 : -1;
    if (depth > deepestBrackets) return true;
  }
  return false;
}

async function compile(file: string, source: string): Promise<string | Problem> {
  const message = `${file} is nested too deeply to compile: the limit is ${deepestBrackets} levels.`;
  if (isTooDeep(source)) return { kind: 'too-large', message };
  try {
    return (await transform(source, compileOptions(file))).code;
  } catch (error) {
    if (!/service (was stopped|is no longer running)/.test(messageOf(error))) return syntaxProblem(file, error);
    await stop(); // The next file starts a new one.
    return {
      kind: 'crash',
      message: `The compiler crashed on ${file}. Look for an expression that is nested very deeply.`,
    };
  }
}

async function compileAll(files: Files): Promise<Pick<Stage, 'compiled' | 'syntaxErrors'>> {
  const compiled: Record<string, string> = {};
  const syntaxErrors = new Map<string, Problem>();
  for (const [file, source] of files) {
    if (!isTypeScript(file)) continue;
    const result = await compiler.run(() => compile(file, Buffer.from(source).toString()));
    if (typeof result === 'string') compiled[file] = result;
    else syntaxErrors.set(file, result);
  }
  return { compiled, syntaxErrors };
}

export async function stageFiles(files: Files): Promise<Stage> {
  const root = mkdtempSync(join(scratchFolder(), 'job-'));
  const dir = join(root, 'code');
  const dataDir = join(root, 'data');
  for (const folder of [dir, dataDir, join(root, 'tmp')]) mkdirSync(folder);
  writeFileSync(join(root, 'package.json'), '{ "type": "module" }');
  for (const [file, content] of files) {
    if (file.includes('/')) mkdirSync(dirname(join(dir, file)), { recursive: true });
    writeFileSync(join(dir, file), content);
  }
  // What code has made impossible to remove stays among the temporary files, and spoils no verdict.
  const remove = (): Promise<void> => rm(root, removal).catch(() => {});
  return { root, dir, dataDir, ...(await compileAll(files)), remove };
}
