/** Keeps code under check from the solutions and from others' work, on the ordinary roads to a file. It is no sandbox. */
import fs from 'node:fs';
import Module, { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isWithin, realPathOf } from '../../tools/paths.ts';
import { packageRoot } from '../installation.ts';
import { placeInStack } from './places.ts';
import { problems } from './problems.ts';
import type { Job, Problem } from './protocol.ts';
import type { Send } from './send.ts';

const takingOnePath = 'open readFile writeFile appendFile truncate mkdir rm rmdir unlink chmod utimes'.split(' ');
const takingTwoPaths = 'copyFile cp link symlink rename'.split(' ');
const build = join(packageRoot, 'dist');
const matchers = /[\\/]node_modules[\\/](@vitest|vitest|chai)[\\/]/;

/** The job's own folder and what it runs on are always within limits, even when they lie in a folder that is not. */
export function isOffLimits({ root, work }: Job, path: string): boolean {
  if (work.type !== 'check') return false;
  const real = realPathOf(path);
  if (isWithin(root, real) || isWithin(build, real)) return false;
  const isInstalled = /[\\/]node_modules[\\/]/.test(real);
  return work.offLimits.some((folder) => isWithin(folder, real) && !(isInstalled && isWithin(folder, packageRoot)));
}

function pathIn(argument: unknown): string | undefined {
  if (argument instanceof URL) return fileURLToPath(argument);
  return typeof argument === 'string' || Buffer.isBuffer(argument) ? String(argument) : undefined;
}

/** Has `inspect` see the arguments of each call of a method, if the object has that method. */
function before(object: object, name: string, inspect: (args: unknown[]) => void): void {
  const original: unknown = Reflect.get(object, name);
  if (typeof original !== 'function') return;
  const apply = (target: typeof original, self: unknown, args: unknown[]): unknown => {
    inspect(args);
    return Reflect.apply(target, self, args);
  };
  Reflect.set(object, name, new Proxy(original, { apply }));
}

/** From now on, `node:fs` or `require` on what is off limits ends the job. The module hooks do the same for `import`. */
export function fenceIn(job: Job, send: Send): void {
  const stop = (problem: Problem): never => {
    send({ type: 'problem', problem });
    throw new Error(problem.message);
  };
  const refuse = (path: string): never => stop(problems.offLimits(path, placeInStack(job.dir, new Error().stack)));
  for (const name of [...takingOnePath, ...takingTwoPaths]) {
    const inspect = (args: unknown[]): void => {
      const paths = args.slice(0, takingTwoPaths.includes(name) ? 2 : 1).map(pathIn);
      for (const path of paths) if (path && isOffLimits(job, path)) refuse(path);
    };
    before(fs, name, inspect);
    before(fs, `${name}Sync`, inspect);
    before(fs.promises, name, inspect);
  }
  before(Module.prototype, 'load', ([file]) => {
    const path = String(file);
    if (isOffLimits(job, path) || isWithin(build, path) || matchers.test(path)) refuse(path);
  });
  before(process, 'binding', ([name]) => {
    if (name === 'fs') stop(problems.tampering("reached into Node's internals"));
  });
  before(process, 'kill', ([pid, signal]) => {
    if (signal !== 0 && Math.abs(Number(pid)) === process.ppid) stop(problems.tampering('signalled the checker'));
  });
  syncBuiltinESMExports();
}
