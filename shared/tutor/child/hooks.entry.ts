/** Node's module hooks for the child process. They run on a thread of their own, which the watchdog shares. */
import { createRequire, type InitializeHook, type LoadHook, type ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { nameIn } from '../../tools/paths.ts';
import { readText } from '../text-file.ts';
import { compileOptions, isTypeScript, syntaxProblem } from './compile.ts';
import { isOffLimits } from './fence.ts';
import { routeImport } from './imports.ts';
import { problems } from './problems.ts';
import type { Job, Problem } from './protocol.ts';
import { senderFor } from './send.ts';
import { startWatchdog, type Watch } from './watchdog.ts';

let job: Job;

/** The tutor is told directly, so code that catches the failed import gains nothing. */
function stop(problem: Problem): never {
  senderFor(job)({ type: 'problem', problem });
  throw new Error(problem.message);
}

/** For what the tutor did not compile ahead, such as a module that a check generated. */
function compileNow(path: string): string {
  const esbuild: typeof import('esbuild') = createRequire(import.meta.url)('esbuild');
  const source = readText(path);
  try {
    return esbuild.transformSync(source, compileOptions(path)).code;
  } catch (error) {
    return stop(syntaxProblem(nameIn(job.dir, path), error));
  }
}

export const initialize: InitializeHook<Watch> = (watch) => {
  job = watch.job;
  startWatchdog(watch);
};

export const resolve: ResolveHook = (specifier, context, next) => {
  const route = routeImport(job, specifier, context.parentURL);
  if ('problem' in route) stop(route.problem);
  if ('url' in route) return { url: route.url, shortCircuit: true };
  return next(specifier, route.from === 'importer' ? context : { ...context, parentURL: import.meta.url });
};

export const load: LoadHook = (url, context, next) => {
  const path = url.startsWith('file:') ? fileURLToPath(url) : '';
  if (path && isOffLimits(job, path)) stop(problems.offLimits(path));
  if (!isTypeScript(path)) return next(url, context);
  return { format: 'module', source: job.compiled[nameIn(job.dir, path)] ?? compileNow(path), shortCircuit: true };
};
